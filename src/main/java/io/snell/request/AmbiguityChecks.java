package io.snell.request;

import io.snell.api.AmbiguityJson;
import io.snell.api.BallAmbiguityJson;
import io.snell.api.BoxAmbiguityJson;
import io.snell.api.JumpJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ScenariosAmbiguityJson;
import io.snell.api.SpikeJson;
import io.snell.request.input.Faults;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the set of rival models against the reference model's drivers. */
final class AmbiguityChecks {
  private AmbiguityChecks() {}

  static void check(PricingRequestJson request, Faults faults) {
    AmbiguityJson ambiguity = request.ambiguity();
    if (request.model() instanceof LognormalModelJson model) {
      drifts(ambiguity, model.assets(), "asset", faults);
      if (faults.sound("/model/jumps")) {
        intensities(
            ambiguity,
            Models.orNone(model.jumps()).stream().map(JumpJson::intensity).toList(),
            faults);
      }
    } else if (request.model() instanceof MeanRevertingModelJson model) {
      drifts(ambiguity, model.factors(), "factor", faults);
      if (faults.sound("/model/spikes")) {
        intensities(
            ambiguity,
            Models.orNone(model.spikes()).stream().map(SpikeJson::intensity).toList(),
            faults);
      }
    }
    if (ambiguity instanceof ScenariosAmbiguityJson scenarios
        && faults.sound("/ambiguity")
        && Models.orNone(scenarios.drifts()).isEmpty()
        && Models.orNone(scenarios.intensities()).isEmpty()) {
      faults.add("/ambiguity/drifts", "Give drifts, intensities or both; or use the type none.");
    }
  }

  private static void drifts(
      @Nullable AmbiguityJson ambiguity, @Nullable List<?> drivers, String what, Faults faults) {
    if (ambiguity instanceof ScenariosAmbiguityJson scenarios && drivers != null) {
      lengths(scenarios.drifts(), drivers.size(), what, "/ambiguity/drifts", faults);
    }
  }

  private static void intensities(
      @Nullable AmbiguityJson ambiguity, List<Double> reference, Faults faults) {
    double radius = 0;
    if (ambiguity instanceof ScenariosAmbiguityJson scenarios) {
      lengths(
          scenarios.intensities(),
          reference.size(),
          "jump or spike",
          "/ambiguity/intensities",
          faults);
    } else if (ambiguity instanceof BallAmbiguityJson ball) {
      radius = ball.intensity();
    } else if (ambiguity instanceof BoxAmbiguityJson box) {
      radius = box.intensity();
    }
    if (!reference.isEmpty() && radius >= Collections.min(reference)) {
      faults.add(
          "/ambiguity/intensity",
          "Is %s, which could take an intensity of %s to zero. It is in jumps a year, and must be smaller.",
          radius,
          Collections.min(reference));
    }
  }

  private static void lengths(
      @Nullable List<List<Double>> vectors, int length, String what, String at, Faults faults) {
    for (int i = 0; vectors != null && i < vectors.size(); i++) {
      if (vectors.get(i) != null && vectors.get(i).size() != length) {
        faults.add(
            at + "/" + i,
            "Has %s entries, but needs one for each %s, and the model has %s.",
            vectors.get(i).size(),
            what,
            length);
      }
    }
  }
}
