package io.snell.request;

import io.snell.api.PricingRequestJson;
import io.snell.request.input.Faults;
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
  public static Optional<Resolved> check(PricingRequestJson request, Faults faults) {
    Optional<Schedule> schedule = ScheduleChecks.check(request, faults);
    new ModelChecks(request, schedule, faults).check();
    if (request.contract() != null) {
      new ContractChecks(request.contract(), schedule, faults).check(request.model());
    } else if (faults.sound("/contract")) {
      faults.add("/contract", "Is required.");
    }
    AmbiguityChecks.check(request, faults);
    if (!faults.sound("/valuationDate", "/model", "/contract", "/ambiguity")) {
      return Optional.empty();
    }
    Resolved resolved = Resolved.of(request);
    HorizonChecks.check(resolved.problem(), faults);
    return faults.sound("") ? Optional.of(resolved) : Optional.empty();
  }

  static void requireValuationDate(PricingRequestJson request, String reason, Faults faults) {
    if (request.valuationDate() == null && faults.sound("/valuationDate")) {
      faults.add(
          "/valuationDate",
          "Is required, because %s. It has no default, so that a request gives the same price on any day.",
          reason);
    }
  }
}
