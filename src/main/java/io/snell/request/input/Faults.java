package io.snell.request.input;

import io.snell.api.FaultJson;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What is wrong with a body so far, by JSON pointer. */
public final class Faults {
  private static final int MOST = 100;
  private static final int LONGEST_QUOTE = 60;

  private final List<FaultJson> found;
  private final String base;

  public Faults() {
    this(new ArrayList<>(), "");
  }

  private Faults(List<FaultJson> found, String base) {
    this.found = found;
    this.base = base;
  }

  /** Returns a view of the same faults whose pointers start at a part of the body. */
  public Faults within(String pointer) {
    return new Faults(found, base + pointer);
  }

  /**
   * Records a fault. Each {@code %s} of the message takes a value, with numbers written plainly.
   * Two that differ get enough digits to show it, so that no value looks equal to its limit.
   */
  public void add(String pointer, String message, Object... values) {
    if (found.size() < MOST) {
      Object[] shown =
          Arrays.stream(values).map(v -> v instanceof Double x ? beside(x, values) : v).toArray();
      String detail = values.length == 0 ? message : String.format(Locale.ROOT, message, shown);
      found.add(FaultJson.builder().pointer(base + pointer).detail(detail).build());
    }
  }

  /** Records a fault if a field exceeds the one beside it that limits it. Either may be absent. */
  public void requireAtMost(
      String pointer, @Nullable Double value, String name, @Nullable Double limit) {
    if (value != null && limit != null && value > limit) {
      add(pointer, "Is %s, which is more than %s, %s.", value, name, limit);
    }
  }

  private static String beside(double number, Object[] others) {
    String text = plain(number);
    boolean looksEqual =
        Arrays.stream(others)
            .anyMatch(
                other ->
                    other instanceof Number n
                        && n.doubleValue() != number
                        && plain(n.doubleValue()).equals(text));
    return looksEqual ? exact(number) : text;
  }

  /** Writes a finite number with every digit that it needs to be read back. */
  static String exact(double number) {
    return Math.abs(number) < 1e-9 || Math.abs(number) >= 1e17
        ? plain(number)
        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Returns whether these fields can be relied on: no fault is at, inside or around any. */
  public boolean sound(String... pointers) {
    for (String pointer : pointers) {
      String field = base + pointer + "/";
      for (FaultJson fault : found) {
        String faulty = fault.pointer() + "/";
        if (faulty.startsWith(field) || field.startsWith(faulty)) {
          return false;
        }
      }
    }
    return found.size() < MOST;
  }

  /** Returns every fault of the body, whichever view recorded it. */
  public List<FaultJson> all() {
    return List.copyOf(found);
  }

  /** Throws a {@link Refusal} if there is any fault. */
  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw Refusal.invalid(found);
    }
  }

  /** Writes a number to ten digits, as a person would. */
  public static String plain(double number) {
    if (!Double.isFinite(number) || Math.abs(number) >= 1e17 || Math.abs(number) < 1e-9) {
      return number == 0 ? "0" : Double.toString(number);
    }
    BigDecimal digits =
        number == Math.rint(number)
            ? BigDecimal.valueOf(number)
            : new BigDecimal(String.format(Locale.ROOT, "%.9e", number));
    return digits.stripTrailingZeros().toPlainString();
  }

  /** Cuts a user's text to a length that fits in a message. */
  public static String brief(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
  }

  /** Returns the pointer to a field of an object. */
  static String child(String pointer, String name) {
    return pointer + "/" + brief(name).replace("~", "~0").replace("/", "~1");
  }
}
