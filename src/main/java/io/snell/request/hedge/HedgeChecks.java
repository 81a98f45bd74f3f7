package io.snell.request.hedge;

import io.snell.api.AmbiguityJson;
import io.snell.api.BoxAmbiguityJson;
import io.snell.api.ForwardSaleJson;
import io.snell.api.HedgeJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ScenariosAmbiguityJson;
import io.snell.api.UnderlyingJson;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.input.Faults;
import io.snell.request.market.Models;
import io.snell.request.market.StatedVolatility;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import io.snell.request.terms.Contracts;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a hedge against the model, the dates and the set of rival models. */
public final class HedgeChecks {
  private final PricingRequestJson request;
  private final Faults faults;

  public HedgeChecks(PricingRequestJson request, Faults faults) {
    this.request = request;
    this.faults = faults;
  }

  public void check(Optional<Schedule> schedule) {
    HedgeJson hedge = request.hedge();
    if (hedge == null) {
      return;
    }
    Parts.each(hedge.forwards(), "/hedge/forwards", (forward, at) -> dates(forward, at, schedule));
    if (faults.sound("/model")) {
      int prices = StatedPrice.count(request.model());
      Parts.each(hedge.forwards(), "/hedge/forwards", (forward, at) -> price(forward, at, prices));
      factors(Parts.orNone(hedge.factors()));
      if (request.model() instanceof LognormalModelJson
          && prices > 2
          && faults.sound("/contract")) {
        basket();
      }
    }
  }

  private void dates(ForwardSaleJson forward, String at, Optional<Schedule> schedule) {
    if (forward.period() == null) {
      return;
    }
    DatedChecks.requireValuationDate(request, "a forward has a period", faults);
    if (schedule.isPresent() && faults.sound("/valuationDate")) {
      Schedule dates = schedule.get();
      Hedges.Dates own = Hedges.Dates.of(forward, dates);
      if (own.first() == own.end() && !Hedges.hasBegun(forward, dates)) {
        faults.add(
            at + "/period",
            "Has no exercise date to deliver on. They run from %s to %s.",
            dates.day(0),
            dates.day(dates.size() - 1));
      }
    }
  }

  private void price(ForwardSaleJson forward, String at, int prices) {
    String names = StatedPrice.names(request.model());
    if (forward.of() != null || prices == 1 || !faults.sound(at + "/of")) {
      StatedPrice.require(request.model(), forward.of(), at + "/of", faults);
    } else if (names.isEmpty()) {
      faults.add(
          at + "/of",
          "Is required, because the model has %s assets. Give one's position, from 0.",
          prices);
    } else {
      faults.add(at + "/of", "Is required, because the model has several prices: %s.", names);
    }
  }

  /** A geometric mean is fitted on that mean alone, which forwards do not follow. */
  private void basket() {
    UnderlyingJson underlying =
        request.contract() == null ? null : Contracts.underlying(request.contract().payoff());
    boolean intrinsic = Hedges.isIntrinsic(request);
    if (underlying == UnderlyingJson.GEOMETRIC
        && (intrinsic || !Hedges.forwards(request).isEmpty())) {
      faults.add(
          intrinsic ? "/hedge/intrinsic" : "/hedge/forwards",
          "Is not supported for a geometric mean of more than two assets. Hedge them as factors.");
    }
  }

  private void factors(List<Integer> hedged) {
    boolean assets = request.model() instanceof LognormalModelJson;
    String noun = assets ? "asset" : "factor";
    int count = StatedVolatility.all(request.model()).size();
    Parts.each(
        hedged,
        "/hedge/factors",
        (index, at) -> {
          if (index >= count) {
            faults.add(
                at,
                "Is %s, but the model's %ss count from 0 to %s.%s",
                index,
                noun,
                count - 1,
                assets ? "" : " Spikes cannot be hedged.");
          }
        });
    if (!faults.sound("/hedge/factors", "/ambiguity") || !namesEachDrift(request.ambiguity())) {
      return;
    }
    List<List<Double>> correlation =
        request.model() instanceof LognormalModelJson model
            ? model.correlation()
            : ((MeanRevertingModelJson) request.model()).correlation();
    double[][] matrix = Models.correlation(correlation, count);
    for (int i : hedged) {
      for (int j = 0; j < count; j++) {
        if (matrix[i][j] != 0 && !hedged.contains(j)) {
          faults.add(
              "/hedge/factors",
              "Has %s %s, which is correlated with %s %s. A box or scenarios need the hedged ones to be uncorrelated with the rest. Use a ball, or hedge both.",
              noun,
              i,
              noun,
              j);
          return;
        }
      }
    }
  }

  private static boolean namesEachDrift(@Nullable AmbiguityJson ambiguity) {
    return (ambiguity instanceof BoxAmbiguityJson box && box.drift() > 0)
        || (ambiguity instanceof ScenariosAmbiguityJson scenarios
            && !Parts.orNone(scenarios.drifts()).isEmpty());
  }
}
