package io.snell.request.curve;

import static java.util.Objects.requireNonNull;

import io.snell.request.curve.Curve.Segment;
import io.snell.request.input.Faults;
import io.snell.request.time.LocalTimes;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Notes on quotes that make a curve, but perhaps not the one that their author has in mind. */
public final class CurveWarnings {
  /** Less than a month that is held for two, and more than one month is longer than another. */
  private static final double MUCH_LONGER = 1.75;

  /** The days that a daily curve holds a price over Easter. */
  private static final double LONG_WEEKEND = 5;

  /** Two prices show no usual spacing, so the second may hold for the rest of a month. */
  private static final double A_MONTH = 31;

  private static final double AN_HOUR = 1 / 23.0;

  /** More than rounding a quote to four digits explains. */
  private static final double NOTICEABLE = 5e-4;

  private static final int MOST_OF_A_KIND = 3;

  private final Curve curve;
  private final List<Segment> steps;
  private final String name;
  private final List<ZonedDateTime> dates;

  private CurveWarnings(Curve curve, String name, List<ZonedDateTime> dates) {
    this.curve = curve;
    steps = curve.coarseSteps();
    this.name = name;
    this.dates = dates;
  }

  /**
   * Returns the warnings about a curve.
   *
   * @param name what to call it, such as "forward curve"
   * @param dates the rising times at which it is read
   */
  public static List<String> about(Curve curve, String name, List<ZonedDateTime> dates) {
    CurveWarnings warnings = new CurveWarnings(curve, name, dates);
    return Stream.of(warnings.overruled(), warnings.singleDays(), warnings.heldLong())
        .flatMap(kind -> kind.stream().limit(MOST_OF_A_KIND))
        .toList();
  }

  /** Returns the warnings about a curve that is read at the start and the end of every step. */
  public static List<String> about(Curve curve) {
    List<ZonedDateTime> dates = new ArrayList<>();
    for (Segment step : curve.steps()) {
      dates.add(step.from());
      if (step.until() != null) {
        dates.add(step.until().minusSeconds(1));
      }
    }
    return about(curve, "curve", dates);
  }

  /**
   * Warns if a forward curve without a shape holds the price of a day or a period over several
   * exercise dates of one day.
   */
  public static Optional<String> unshaped(Curve curve, List<ZonedDateTime> dates) {
    if (curve.cuts().shaping.hasShape()) {
      return Optional.empty();
    }
    Iterator<Segment> steps = curve.steps().iterator();
    Segment step = steps.next();
    for (int i = 1; i < dates.size(); i++) {
      ZonedDateTime date = dates.get(i);
      ZonedDateTime before = dates.get(i - 1);
      while (steps.hasNext() && !requireNonNull(step.until()).isAfter(date)) {
        step = steps.next();
      }
      if (step.quote().kind() != Quote.Kind.TIME
          && !before.isBefore(step.from())
          && before.toLocalDate().equals(date.toLocalDate())) {
        return Optional.of(
            "The exercise dates have times of day, but the forward curve has no shape, so all hours of %s have the same price%s. That leaves out most of what a battery or a plant earns. Give model.shape, which a calibration to hourly prices returns."
                .formatted(step.quote().name(), curve.hasBlocks() ? " within their block" : ""));
      }
    }
    return Optional.empty();
  }

  private List<String> overruled() {
    return curve.implied().stream()
        .filter(span -> CurveChecks.disagreement(curve, span) > NOTICEABLE)
        .map(
            span ->
                "In the %s, %s at %s has no effect: an average of %s follows from %s."
                    .formatted(
                        name,
                        span.quote().name(),
                        Faults.plain(span.quote().price()),
                        Faults.plain(curve.average(span)),
                        CurveChecks.overlapping(curve, span.quote())))
        .toList();
  }

  /** The first of a month, alone among periods, was most likely meant as that month. */
  private List<String> singleDays() {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i + 1 < steps.size(); i++) {
      Quote quote = steps.get(i).quote();
      Quote next = steps.get(i + 1).quote();
      if (quote.kind() == Quote.Kind.DAY
          && quote.from().getDayOfMonth() == 1
          && next.kind() == Quote.Kind.PERIOD
          && next.contains(quote)) {
        warnings.add(
            "In the %s, the price of %s lies inside %s, so it holds for that day alone. For a month, give a period."
                .formatted(name, quote.name(), next.name()));
      }
    }
    return warnings;
  }

  private List<String> heldLong() {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < steps.size() && steps.size() > 1; i++) {
      Segment step = steps.get(i);
      boolean last = step.quote().isEndless();
      double usual = last ? longestBefore(i) : Math.max(days(i - 1), days(i + 1));
      double held = days(i);
      if (step.quote().kind() == Quote.Kind.PERIOD
          || usual <= 0
          || held <= MUCH_LONGER * usual
          || (held <= LONG_WEEKEND && usual > AN_HOUR)
          || (last && steps.size() == 2 && held <= A_MONTH && usual > AN_HOUR)
          || daysInUse(step) < usual) {
        continue;
      }
      warnings.add(
          last
              ? "The %s ends on %s, well before the last exercise date. Its last price was held flat."
                  .formatted(name, step.quote().name())
              : "In the %s, the price of %s holds until %s, much longer than its neighbours. Check that no prices are missing."
                  .formatted(name, step.quote().name(), LocalTimes.writeBriefly(end(step))));
    }
    return warnings;
  }

  private double longestBefore(int end) {
    double longest = 0;
    for (int i = 0; i < end; i++) {
      longest = Math.max(longest, days(i));
    }
    return longest;
  }

  private double days(int index) {
    if (index < 0 || index >= steps.size()) {
      return 0;
    }
    Segment step = steps.get(index);
    return LocalTimes.daysBetween(step.from(), end(step));
  }

  private ZonedDateTime end(Segment step) {
    ZonedDateTime until = step.until();
    return until == null || step.quote().isEndless() ? dates.get(dates.size() - 1) : until;
  }

  /** Returns the days from a step's start to the last date in it, which is negative if none is. */
  private double daysInUse(Segment step) {
    int last = dates.size() - 1;
    if (step.until() != null) {
      int found = Collections.binarySearch(dates, step.until(), Quote.IN_TIME);
      last = found >= 0 ? found - 1 : -found - 2;
    }
    return last < 0 ? -1 : LocalTimes.daysBetween(step.from(), dates.get(last));
  }
}
