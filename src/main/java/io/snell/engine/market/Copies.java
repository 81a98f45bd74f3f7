package io.snell.engine.market;

import io.snell.engine.math.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Factors that hold others as they stood at a fixing. In the {@link Dynamics} they have no noise.
 *
 * <p>In the period that holds its fixing, a copy starts from its source and shares its noise and
 * jumps up to the fixing. It has the source's speed, so a gain undoes its decay from the fixing to
 * the period's end. On every later date it stays as it is. The fixings take turns among the banks.
 *
 * @param first the place of the first copy among the factors
 * @param sources by copy of one bank
 * @param fixings their rising times; those before today never come
 */
public record Copies(int first, int[] sources, int banks, double[] fixings) {
  public static final Copies NONE = new Copies(0, new int[0], 1, new double[0]);

  /** Keeps a gain's square finite. Under 1e-4 of so fast a factor lasts for a day. */
  private static final double LARGEST_LOG_GAIN = 300;

  public int count() {
    return banks * sources.length;
  }

  public int source(int copy) {
    return sources[copy % sources.length];
  }

  /** Returns the place of the first copy that a fixing sets. */
  int bankOf(int fixing) {
    return first + fixing % banks * sources.length;
  }

  /**
   * Returns by copy the time in a period at which it is fixed anew, or NaN. The end is left out.
   */
  public double[] fixedIn(double from, double to) {
    double[] times = new double[count()];
    Arrays.fill(times, Double.NaN);
    for (int fixing = 0; fixing < fixings.length; fixing++) {
      if (fixings[fixing] >= from && fixings[fixing] < to) {
        int start = bankOf(fixing) - first;
        Arrays.fill(times, start, start + sources.length, fixings[fixing]);
      }
    }
    return times;
  }

  /** Returns what undoes a copy's decay over some years. */
  public double gain(FactorModel model, int copy, double years) {
    return Math.exp(Math.min(model.meanReversion()[first + copy] * years, LARGEST_LOG_GAIN));
  }

  /** Returns a model in which each copy gets so many times its source's drift, noise and jumps. */
  public FactorModel following(FactorModel model, double[] gains) {
    if (Arrays.stream(gains).allMatch(gain -> gain == 0)) {
      return model;
    }
    double[][] loading = model.loading().clone();
    for (int copy = 0; copy < gains.length; copy++) {
      double[] row = new double[model.brownianDrivers()];
      Lanes.set(row, gains[copy], loading[source(copy)], row.length);
      loading[first + copy] = row;
    }
    List<JumpDriver> jumps = new ArrayList<>();
    for (JumpDriver jump : model.jumps()) {
      jumps.add(new JumpDriver(jump.intensity(), jump.size(), copied(jump.direction(), gains)));
    }
    return new FactorModel(copied(model.drift(), gains), model.meanReversion(), loading, jumps);
  }

  private double[] copied(double[] byFactor, double[] gains) {
    double[] result = byFactor.clone();
    for (int copy = 0; copy < gains.length; copy++) {
      result[first + copy] = gains[copy] * byFactor[source(copy)];
    }
    return result;
  }

  /** Returns weights by factor with each copy's moved to its source. */
  public double[] folded(double[] weights) {
    double[] result = weights.clone();
    for (int copy = 0; copy < count(); copy++) {
      result[source(copy)] += weights[first + copy];
      result[first + copy] = 0;
    }
    return result;
  }
}
