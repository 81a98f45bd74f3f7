package io.snell.pricing;

import static java.util.Objects.requireNonNull;

import io.snell.api.CyclesJson;
import io.snell.api.StorageJson;
import io.snell.engine.control.Rationing;
import io.snell.request.Resolved;
import io.snell.request.fields.Numbers;
import java.util.Arrays;
import java.util.Optional;

/** Writes a store's cycles, and what its limits on them cost. */
final class CycleResults {
  private CycleResults() {}

  static Optional<CyclesJson> of(Resolved resolved, Outcome outcome) {
    StorageJson store = resolved.request().storage();
    if (store == null) {
      return Optional.empty();
    }
    CyclesJson.Builder cycles =
        CyclesJson.builder()
            .expected(requireNonNull(outcome.forecast()).expectedRemovals() / store.capacity());
    for (Rationing.Ration ration : outcome.rationing().rations()) {
      double oneMore = store.capacity() * Arrays.stream(ration.marginals()).sum();
      if (ration.limit().daily()) {
        cycles.valueOfOneMorePerDay(oneMore).dailyFees(Numbers.list(ration.fees()));
      } else {
        cycles.valueOfOneMore(oneMore).fee(ration.fees()[0]);
      }
    }
    return Optional.of(cycles.build());
  }
}
