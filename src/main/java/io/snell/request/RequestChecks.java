package io.snell.request;

import io.snell.api.CurvePointJson;
import io.snell.api.PricingRequestJson;
import io.snell.request.curve.Curve;
import io.snell.request.curve.CurveChecks;
import io.snell.request.input.Faults;
import io.snell.request.time.LocalTimes;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/**
 * Finds the faults of a request that its schema cannot express.
 *
 * <p>The request may be partly unreadable, with nulls where fields had faults. Each check runs if
 * the fields that it needs are sound, so that one mistake neither hides another nor echoes.
 */
public final class RequestChecks {
  private RequestChecks() {}

  /** Returns the request's meaning, unless it has faults. */
  public static Optional<Resolved> check(PricingRequestJson sent, Faults faults) {
    PricingRequestJson request = FirstRelease.withoutStandIn(sent);
    boolean oneKind = contractOrStorage(request, faults);
    if (FirstRelease.refuseStandIn(sent, faults)) {
      return Optional.empty();
    }
    Optional<Schedule> schedule =
        oneKind ? new ScheduleChecks(request, faults).check() : Optional.empty();
    new ModelChecks(request, schedule, faults).check();
    if (Parts.settlement(request) != null) {
      requireValuationDate(request, "there is a day of settlement", faults);
    }
    if (request.contract() != null) {
      new ContractChecks(request, request.contract(), schedule, faults).check();
    }
    if (request.storage() != null) {
      new StorageChecks(request, request.storage(), faults).check(schedule);
    }
    AmbiguityChecks.check(request, faults);
    PublishedChecks.check(request, faults);
    if (!faults.sound(
        "/valuationDate", "/timeZone", "/model", "/contract", "/storage", "/ambiguity")) {
      return Optional.empty();
    }
    Resolved resolved = Resolved.of(request);
    HorizonChecks.check(resolved, faults);
    return faults.sound("") ? Optional.of(resolved) : Optional.empty();
  }

  private static boolean contractOrStorage(PricingRequestJson request, Faults faults) {
    if (request.contract() != null && request.storage() != null) {
      faults.add("/storage", "Give either contract or storage, not both.");
      return false;
    }
    if (request.contract() == null
        && request.storage() == null
        && faults.sound("/contract", "/storage")) {
      faults.add("/contract", "Is required, unless the request has a storage.");
    }
    return true;
  }

  static void requireValuationDate(PricingRequestJson request, String reason, Faults faults) {
    if (request.valuationDate() == null && faults.sound("/valuationDate")) {
      faults.add(
          "/valuationDate",
          "Is required, because %s. It has no default, so that a request gives the same price on any day.",
          reason);
    }
  }

  /** Returns the curve at a pointer, if it is sound and has a price for every exercise date. */
  static Optional<Curve> curve(
      PricingRequestJson request,
      List<CurvePointJson> points,
      String at,
      Optional<Schedule> schedule,
      Faults faults) {
    if (!faults.sound("/timeZone")) {
      return Optional.empty();
    }
    Optional<Curve> curve =
        CurveChecks.check(points, LocalTimes.zone(request.timeZone()), at, faults);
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
    ZonedDateTime start = curve.get().steps().get(0).from();
    if (start.isAfter(gap.get())) {
      faults.add(
          at,
          "Starts on %s, after the first exercise date, %s. Add a price for that date or an earlier one.",
          LocalTimes.writeBriefly(start),
          missing);
    } else {
      faults.add(
          at,
          "Has no price for the exercise date %s, which lies in no quoted period. Add one that covers it.",
          missing);
    }
    return Optional.empty();
  }
}
