package io.snell.request.schedule;

import io.snell.api.CurvePointJson;
import io.snell.api.PricingRequestJson;
import io.snell.request.curve.Curve;
import io.snell.request.curve.CurveChecks;
import io.snell.request.curve.Quote;
import io.snell.request.input.Faults;
import io.snell.request.time.LocalTimes;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Checks the parts of a request that have dates against its schedule. */
public final class DatedChecks {
  private DatedChecks() {}

  public static void requireValuationDate(
      PricingRequestJson request, String reason, Faults faults) {
    if (request.valuationDate() == null && faults.sound("/valuationDate")) {
      faults.add(
          "/valuationDate",
          "Is required, because %s. It has no default, so that a request gives the same price on any day.",
          reason);
    }
  }

  /**
   * Returns the strike curve at a pointer, if it is sound and has a price for every exercise date.
   */
  public static Optional<Curve> curve(
      PricingRequestJson request,
      List<CurvePointJson> points,
      String at,
      Optional<Schedule> schedule,
      Faults faults) {
    if (!faults.sound("/timeZone")) {
      return Optional.empty();
    }
    return covering(
        CurveChecks.check(points, LocalTimes.zone(request.timeZone()), at, faults),
        at,
        schedule,
        faults);
  }

  /** Returns a curve, if it has a price for every exercise date. */
  public static Optional<Curve> covering(
      Optional<Curve> curve, String at, Optional<Schedule> schedule, Faults faults) {
    if (curve.isEmpty() || schedule.isEmpty()) {
      return curve;
    }
    List<ZonedDateTime> dates = schedule.get().moments();
    Optional<ZonedDateTime> gap = curve.get().firstGap(dates);
    if (gap.isEmpty()) {
      return curve;
    }
    String missing =
        schedule.get().timed() ? LocalTimes.write(gap.get()) : gap.get().toLocalDate().toString();
    ZonedDateTime start = curve.get().start();
    Optional<Quote> partial = curve.get().around(gap.get());
    if (start.isAfter(gap.get())) {
      faults.add(
          at,
          "Starts on %s, after the first exercise date, %s. Add a price for that date or an earlier one.",
          LocalTimes.writeBriefly(start),
          missing);
    } else if (partial.isPresent()) {
      faults.add(
          at,
          "Has no price for all of the exercise date %s: %s is for only some hours. Add a base quote that covers it.",
          missing,
          partial.get().name());
    } else {
      faults.add(
          at,
          "Has no price for the exercise date %s, which lies in no quoted period. Add one that covers it.",
          missing);
    }
    return Optional.empty();
  }
}
