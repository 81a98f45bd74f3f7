package io.snell.request.market;

import io.snell.api.AmbiguityJson;
import io.snell.api.BallAmbiguityJson;
import io.snell.api.BoxAmbiguityJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ScenariosAmbiguityJson;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the set of rival models against the reference model's drivers. */
public final class AmbiguityChecks {
  private AmbiguityChecks() {}

  public static void check(PricingRequestJson request, Faults faults) {
    AmbiguityJson ambiguity = request.ambiguity();
    if (request.model() instanceof LognormalModelJson model) {
      if (model.assets() != null) {
        drifts(ambiguity, model.assets().size(), "asset", faults);
      }
      if (faults.sound("/model/jumps")) {
        intensities(ambiguity, Models.intensities(model), faults);
      }
    } else if (request.model() instanceof MeanRevertingModelJson model) {
      Models.factorCount(model).ifPresent(count -> drifts(ambiguity, count, "factor", faults));
      if (faults.sound("/model/spikes", "/model/prices")) {
        intensities(ambiguity, Models.intensities(model), faults);
      }
    }
    if (ambiguity instanceof ScenariosAmbiguityJson scenarios
        && faults.sound("/ambiguity")
        && Parts.orNone(scenarios.drifts()).isEmpty()
        && Parts.orNone(scenarios.intensities()).isEmpty()) {
      faults.add("/ambiguity/drifts", "Give drifts, intensities or both; or use the type none.");
    }
  }

  private static void drifts(
      @Nullable AmbiguityJson ambiguity, int drivers, String what, Faults faults) {
    if (ambiguity instanceof ScenariosAmbiguityJson scenarios) {
      lengths(scenarios.drifts(), drivers, what, "/ambiguity/drifts", faults);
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
      if (faults.sound("/ambiguity/intensities")) {
        Parts.each(
            scenarios.intensities(),
            "/ambiguity/intensities",
            (row, at) -> zeros(row, reference, at, faults));
      }
    } else if (ambiguity instanceof BallAmbiguityJson ball) {
      radius = ball.intensity();
    } else if (ambiguity instanceof BoxAmbiguityJson box) {
      radius = box.intensity();
    }
    double least =
        reference.stream().filter(x -> x > 0).min(Double::compare).orElse(Double.POSITIVE_INFINITY);
    if (radius >= least) {
      faults.add(
          "/ambiguity/intensity",
          "Is %s, which could take an intensity of %s to zero. It is in jumps a year, and must be smaller.",
          radius,
          least);
    }
  }

  /** A rival model may change how often something happens, but not whether it can. */
  private static void zeros(List<Double> row, List<Double> reference, String at, Faults faults) {
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i) == 0 && reference.get(i) > 0) {
        faults.add(
            at + "/" + i,
            "Must be above 0, as the model's intensity of %s is. A small one comes close to no jumps.",
            reference.get(i));
      } else if (row.get(i) > 0 && reference.get(i) == 0) {
        faults.add(
            at + "/" + i,
            "Is %s, but the model's intensity is 0, so this jump never happens. Give the model a positive one.",
            row.get(i));
      }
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
