package io.snell.request;

import io.snell.api.PricingRequestJson;
import io.snell.request.fields.Parts;
import io.snell.request.hedge.HedgeChecks;
import io.snell.request.input.Faults;
import io.snell.request.market.AmbiguityChecks;
import io.snell.request.market.ModelChecks;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import io.snell.request.schedule.ScheduleChecks;
import io.snell.request.terms.ContractChecks;
import io.snell.request.terms.PlantChecks;
import io.snell.request.terms.StorageChecks;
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
    boolean oneKind = hasOneKind(request, faults);
    if (FirstRelease.refuseStandIn(sent, faults)) {
      return Optional.empty();
    }
    Optional<Schedule> schedule =
        oneKind ? new ScheduleChecks(request, faults).check() : Optional.empty();
    new ModelChecks(request, schedule, faults).check();
    if (Parts.settlement(request) != null) {
      DatedChecks.requireValuationDate(request, "there is a day of settlement", faults);
    }
    if (request.contract() != null) {
      new ContractChecks(request, request.contract(), schedule, faults).check();
    }
    if (request.storage() != null) {
      new StorageChecks(request, request.storage(), faults).check(schedule);
    }
    if (request.plant() != null) {
      new PlantChecks(request, request.plant(), faults).check(schedule);
    }
    AmbiguityChecks.check(request, faults);
    new HedgeChecks(request, faults).check(schedule);
    PublishedChecks.check(request, faults);
    if (!faults.sound(
        "/valuationDate",
        "/timeZone",
        "/model",
        "/contract",
        "/storage",
        "/plant",
        "/ambiguity",
        "/hedge")) {
      return Optional.empty();
    }
    Resolved resolved = Resolved.of(request);
    HorizonChecks.check(resolved, faults);
    return faults.sound("") ? Optional.of(resolved) : Optional.empty();
  }

  private static boolean hasOneKind(PricingRequestJson request, Faults faults) {
    if (request.contract() != null && request.storage() != null) {
      faults.add("/storage", "Give either contract or storage, not both.");
      return false;
    }
    boolean other = request.contract() != null || request.storage() != null;
    if (other && request.plant() != null) {
      faults.add("/plant", "Give only one of contract, storage and plant.");
      return false;
    }
    if (!other && request.plant() == null && faults.sound("/contract", "/storage", "/plant")) {
      faults.add("/contract", "Is required, unless the request has a storage or a plant.");
    }
    return true;
  }
}
