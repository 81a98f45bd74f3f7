package io.snell.engine.adaptive.martingale;

import io.snell.engine.ambiguity.Exposure;
import io.snell.engine.ambiguity.Horizon;
import io.snell.engine.ambiguity.Region;
import io.snell.engine.math.Lanes;
import java.util.Arrays;

/** What is added to a total, step by step, so that subtracting the martingale is safe. */
public enum Compensator {
  /** At least the increment's mean under every rival model. */
  ABOVE_ALL,
  /** At most its mean under every rival model. */
  BELOW_ALL,
  /** At least its mean under the one model that the fit takes for the holder's worst. */
  ABOVE_FITTED_WORST,
  /** At least what a model that keeps one q gains beyond q · mean, which the caller adds. */
  ABOVE_MEAN_GAIN;

  /** Returns +1 if the compensator errs upwards, and -1 if downwards. */
  public double sign() {
    return this == BELOW_ALL ? -1 : 1;
  }

  /** Adds the compensator for one kind of driver to each lane's total. */
  public void add(
      Region region, Exposure exposure, Horizon horizon, double[] total, double[][] scratch) {
    int lanes = total.length;
    switch (this) {
      case ABOVE_ALL -> region.addCompensator(exposure, 1, horizon, total, scratch[0], lanes);
      case BELOW_ALL -> {
        Arrays.fill(scratch[1], 0);
        region.addCompensator(exposure, -1, horizon, scratch[1], scratch[0], lanes);
        Lanes.add(total, -1, scratch[1], lanes);
      }
      case ABOVE_FITTED_WORST, ABOVE_MEAN_GAIN -> {
        // The model keeps the q that minimises q · mean; it can bend the fluctuation only a little.
        if (this == ABOVE_FITTED_WORST) {
          region.addExtreme(exposure.mean(), -1, total, scratch[0], lanes);
        }
        Lanes.sum(exposure.energy(), scratch[0], lanes);
        for (double[] mean : exposure.mean()) {
          Lanes.addProduct(scratch[0], -1 / horizon.length(), mean, mean, lanes);
        }
        Lanes.addRoot(total, region.radius() * horizon.bias(), scratch[0], lanes);
      }
    }
  }
}
