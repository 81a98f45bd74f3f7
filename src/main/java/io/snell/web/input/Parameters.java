package io.snell.web.input;

import io.snell.request.input.Refusal;
import io.snell.request.input.Spelling;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the query parameters and headers that several routes share. */
public final class Parameters {
  private static final double LONGEST_WAIT_SECONDS = 300;
  private static final int LONGEST_KEY = 200;

  private Parameters() {}

  public static Duration waitFor(double seconds) {
    if (!(seconds >= 0)) {
      throw Refusal.parameter("wait", "Must be a number of seconds, 0 or more.");
    }
    return Duration.ofMillis(Math.round(1000 * Math.min(seconds, LONGEST_WAIT_SECONDS)));
  }

  public static int limit(int limit, int most) {
    if (limit < 1 || limit > most) {
      throw Refusal.parameter("limit", "Must be from 1 to " + most + ", but is " + limit + ".");
    }
    return limit;
  }

  public static @Nullable String idempotencyKey(@Nullable String key) {
    if (key != null && (key.isBlank() || key.length() > LONGEST_KEY)) {
      throw Refusal.parameter(
          "Idempotency-Key", "Must have from 1 to " + LONGEST_KEY + " characters.");
    }
    return key;
  }

  /** Returns the constant that a word names, in any case. */
  public static <E extends Enum<E>> E choice(String word, Class<E> type) {
    List<String> names = Arrays.stream(type.getEnumConstants()).map(Enum::name).toList();
    return Enum.valueOf(type, Spelling.same(word, names).orElse(word));
  }
}
