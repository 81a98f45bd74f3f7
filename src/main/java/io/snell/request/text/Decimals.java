package io.snell.request.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads numbers with either decimal mark, grouped thousands, a currency or unit, and an
 * accountant's brackets around a negative. A unit is dropped and never converted: {@code 85.2p} is
 * 85.2.
 */
public final class Decimals {
  private static final String EXPONENT = "(?:e[+-]?\\d{1,3})?";

  /** The second choice is India's grouping, as in 12,34,567. */
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "(?=\\.?\\d)(?:[1-9]\\d{0,2}(?:[, ']\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}|\\d*)(?:\\.\\d*)?"
              + EXPONENT);

  private static final Pattern WITH_COMMA =
      Pattern.compile("(?=,?\\d)(?:[1-9]\\d{0,2}(?:[. ']\\d{3})+|\\d*)(?:,\\d+)?" + EXPONENT);

  private static final String CURRENCY =
      "(?:us)?\\p{Sc}|eur|usd|gbp|gbx|chf|nok|sek|dkk|pln|czk|huf|jpy|cny|inr|aud|cad|nzd";
  private static final String PER = "(?: ?/ ?\\p{L}+3?)?";
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<=^|^[-+(]|^[-+(] )(?:%s)%s ?| ?(?:%s|p|ppt|pence|c|ct|cents?|kr)%s(?=\\)?$)"
              .formatted(CURRENCY, PER, CURRENCY, PER));

  private Decimals() {}

  /** Reads a number that has one meaning, such as {@code 1.234,5} but not {@code 10.000}. */
  public static Optional<Double> read(String text) {
    List<Double> readings = readings(text);
    return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
  }

  /** Reads a number that is written with the given decimal mark, or with none. */
  public static Optional<Double> read(String text, DecimalMark mark) {
    if (text.length() > Words.LONGEST) {
      return Optional.empty();
    }
    String plain = Words.plain(text);
    if (plain.chars().anyMatch(c -> c > '9' || c == '$')) {
      plain = UNIT.matcher(plain).replaceFirst("");
    }
    boolean bracketed = plain.startsWith("(") && plain.endsWith(")");
    boolean negative = bracketed || plain.startsWith("-");
    int start = negative || plain.startsWith("+") ? 1 : 0;
    String digits = plain.substring(start, plain.length() - (bracketed ? 1 : 0)).strip();
    if (!(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(digits).matches()) {
      return Optional.empty();
    }
    String ungrouped =
        digits.replace(mark == DecimalMark.POINT ? "," : ".", "").replace(" ", "").replace("'", "");
    double size = Double.parseDouble(ungrouped.replace(',', '.'));
    // Subtracting from 0.0 never gives -0.0.
    return Double.isFinite(size) ? Optional.of(negative ? 0.0 - size : size) : Optional.empty();
  }

  /** Reads a number that may be a percentage, which it returns as a fraction: 0.2 for 20%. */
  public static Optional<Double> readFraction(String text, DecimalMark mark) {
    String bare = text.strip();
    return bare.endsWith("%")
        ? read(bare.substring(0, bare.length() - 1), mark)
            .map(percent -> BigDecimal.valueOf(percent).movePointLeft(2).doubleValue())
        : read(bare, mark);
  }

  /** Returns the different numbers that a text can mean: none, one or two. */
  public static List<Double> readings(String text) {
    return Arrays.stream(DecimalMark.values())
        .flatMap(mark -> read(text, mark).stream())
        .distinct()
        .toList();
  }
}
