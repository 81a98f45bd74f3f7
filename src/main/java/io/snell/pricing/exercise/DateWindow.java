package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNullElse;

import io.snell.engine.product.plant.Plant;
import io.snell.request.input.Refusal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The exercise dates that a policy gives: every {@code stride}-th from first up to last. */
public record DateWindow(int first, int last, int stride) {
  /** With rights, an answer that is not thinned on request has every date up to this many. */
  static final int USUAL_WITH_RIGHTS = 5_000;

  /** A date with levels takes several times the text. This still holds five years of days. */
  private static final int USUAL_WITH_LEVELS = 2_000;

  /** A plant's fit has more coordinates, and is slower to read. This holds a month of hours. */
  private static final int USUAL_FOR_PLANT = 750;

  /** A year of hours fits in one answer. */
  private static final int MOST = 10_000;

  /** The periods in a day and the days in a week are made of the primes 2, 3 and 7. */
  private static final BigInteger CYCLES = BigInteger.valueOf(2 * 3 * 7);

  /** Reads the parameters of a call, each of which may be absent, with no limit on the dates. */
  public static DateWindow whole(
      StoredPolicy job, @Nullable Integer first, @Nullable Integer last, @Nullable Integer stride) {
    int dates = job.product().dates();
    int from = checked("firstDateIndex", requireNonNullElse(first, 0), dates);
    int to = Math.min(requireNonNullElse(last, dates - 1), dates - 1);
    if (to < from) {
      throw Refusal.parameter(
          "lastDateIndex", "Is " + to + ", which is before the first date, " + from + ".");
    }
    if (stride != null && stride < 1) {
      throw Refusal.parameter("stride", "Must be at least 1.");
    }
    return new DateWindow(from, to, requireNonNullElse(stride, 1));
  }

  /** Does the same for an answer that is held in memory, and so is thinned or limited. */
  public static DateWindow of(
      StoredPolicy job, @Nullable Integer first, @Nullable Integer last, @Nullable Integer stride) {
    DateWindow window = whole(job, first, last, stride);
    if (stride == null) {
      return new DateWindow(
          window.first, window.last, usualStride(job, window.last - window.first));
    } else if (window.size() > MOST) {
      throw Refusal.parameter(
          "stride",
          "Gives %s dates, and an answer holds at most %s. Raise it, or ask in parts with firstDateIndex and lastDateIndex."
              .formatted(window.size(), MOST));
    }
    return window;
  }

  /** Returns the index that a parameter gives, if there is such an exercise date. */
  static int checked(String parameter, int index, int dates) {
    if (index < 0 || index >= dates) {
      throw Refusal.parameter(
          parameter, "Is " + index + ", but dates count from 0 to " + (dates - 1) + ".");
    }
    return index;
  }

  /** A stride in step with the day or the week would show some hours always, and others never. */
  private static int usualStride(StoredPolicy job, int span) {
    int usual =
        job.product() instanceof Plant
            ? USUAL_FOR_PLANT
            : job.problem().positions().interpolates() ? USUAL_WITH_LEVELS : USUAL_WITH_RIGHTS;
    int stride = span / usual + 1;
    while (job.resolved().schedule().timed()
        && !BigInteger.valueOf(stride).gcd(CYCLES).equals(BigInteger.ONE)) {
      stride++;
    }
    return stride;
  }

  int size() {
    return (last - first) / stride + 1;
  }

  /** Returns the date at a place in the answer. */
  int date(int place) {
    return first + place * stride;
  }

  /** Returns the place of the answer's last date that is not after a date in the window. */
  int placeOf(int date) {
    return (date - first) / stride;
  }
}
