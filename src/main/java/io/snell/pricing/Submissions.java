package io.snell.pricing;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.BatchRequestJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.PublishedMethodJson;
import io.snell.engine.Footprint;
import io.snell.pricing.backtest.BacktestInput;
import io.snell.request.RequestChecks;
import io.snell.request.Resolved;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import java.util.List;

/** The last checks of a request, and the form in which a {@link Pricer} takes it. */
public final class Submissions {
  private Submissions() {}

  /** Records every fault of a request that may be partly unreadable. */
  public static void check(PricingRequestJson request, Faults faults) {
    RequestChecks.check(request, faults)
        .ifPresent(
            resolved -> {
              Method.of(resolved).check(resolved.problem(), faults);
              BacktestInput.check(resolved, faults);
            });
  }

  /** Records every fault of every request in a batch. */
  public static void check(BatchRequestJson batch, Faults faults) {
    List<PricingRequestJson> requests = requireNonNullElse(batch.requests(), List.of());
    for (int i = 0; i < requests.size(); i++) {
      if (requests.get(i) != null) {
        check(requests.get(i), faults.within("/requests/" + i));
      }
    }
  }

  /** Prepares a request that has no faults. */
  public static Submission of(PricingRequestJson request) {
    Resolved resolved = Resolved.of(request);
    return new Submission(
        request.label(), resolved.description(), resolved.store(), footprint(resolved));
  }

  public static Footprint footprint(Resolved resolved) {
    Footprint one = Method.of(resolved).footprint(resolved.problem());
    int fits = BacktestInput.fitsHeld(resolved.request());
    return new Footprint(fits * one.leastBytes(), fits * one.preferredBytes());
  }

  /** Points at what to reduce in the request at {@code base}, which needs too much memory. */
  public static Refusal tooBig(PricingRequestJson request, String base, String detail) {
    return request.method() instanceof PublishedMethodJson
        ? Refusal.field(base + "/method", detail + " Fewer paths or quantiles also help.")
        : Refusal.field(base + Parts.terms(request), detail);
  }
}
