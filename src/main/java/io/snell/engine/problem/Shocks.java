package io.snell.engine.problem;

import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The random part of one step, for a block of lanes. */
public final class Shocks {

  /**
   * One jump.
   *
   * @param share the part of the step that had passed
   * @param impact what a size of 1 would add to y
   */
  public record Jump(int lane, int driver, double share, double size, double[] impact) {}

  private final FactorModel model;
  private final int lanes;
  private final double[][] normals;
  private final double[][] noise;
  private final double[][] intensities;
  private final double[][] surprises;
  private final List<Jump> jumps = new ArrayList<>();
  private RandomStream common = new RandomStream(0);
  private RandomStream occasional = common;
  private RandomStream strata = common;

  public Shocks(FactorModel model, int lanes) {
    this.model = model;
    this.lanes = lanes;
    normals = new double[model.factors()][lanes];
    noise = new double[model.factors()][lanes];
    intensities = new double[model.jumps().size()][lanes];
    surprises = new double[model.jumps().size()][lanes];
    for (int k = 0; k < intensities.length; k++) {
      Arrays.fill(intensities[k], model.jumps().get(k).intensity());
    }
  }

  /**
   * Starts the streams of a key. Draws that every lane makes have their own stream, so that two
   * models simulated from one key stay close together.
   */
  public void seed(long key) {
    common = new RandomStream(RandomStream.key(key, 0));
    if (intensities.length > 0) {
      occasional = new RandomStream(RandomStream.key(key, 1));
      strata = new RandomStream(RandomStream.key(key, 2));
    }
  }

  public void drawNoise(Step step) {
    for (int i = 0; i < normals.length; i++) {
      if (step.root()[i][i] != 0) {
        double[] row = normals[i];
        for (int lane = 0; lane < lanes; lane++) {
          row[lane] = common.normal();
        }
      }
    }
    Lanes.transform(noise, step.root(), normals, lanes);
  }

  /** Draws the jumps at the current {@link #intensities}. */
  public void drawJumps(Step step) {
    drawJumps(step, intensities);
  }

  /** Draws them at other rates, by driver and lane. Hedges still centre on the intensities. */
  public void drawJumps(Step step, double[][] rates) {
    jumps.clear();
    for (int k = 0; k < intensities.length; k++) {
      Lanes.set(surprises[k], -step.length(), intensities[k], lanes);
      for (int lane = 0; lane < lanes; lane++) {
        double expected = step.length() * rates[k][lane];
        for (double clock = common.exponential();
            clock < expected;
            clock += occasional.exponential()) {
          double size = model.jumps().get(k).size().draw(occasional);
          jumps.add(new Jump(lane, k, clock / expected, size, step.impact(k, clock / expected)));
          surprises[k][lane]++;
        }
      }
    }
    if (intensities.length > 1) {
      jumps.sort(Comparator.comparingInt(Jump::lane).thenComparingDouble(Jump::share));
    }
  }

  /** Adds the noise and the jumps to y, or with a sign of -1 takes them back. */
  public void move(double[][] y, double sign) {
    for (int i = 0; i < y.length; i++) {
      Lanes.add(y[i], sign, noise[i], lanes);
      for (Jump jump : jumps) {
        y[i][jump.lane()] += sign * jump.size() * jump.impact()[i];
      }
    }
  }

  /** Subtracts a hedge's increment from each lane's total. */
  public void settle(Increment hedge, double[] total) {
    Lanes.add(total, -1, hedge.diffusion(), lanes);
    for (int k = 0; k < surprises.length; k++) {
      Lanes.addProduct(total, -1, hedge.perJump()[k], surprises[k], lanes);
    }
  }

  /** Returns ξ by factor and lane. */
  public double[][] noise() {
    return noise;
  }

  /** Returns the independent standard normals behind the noise. */
  public double[][] normals() {
    return normals;
  }

  /** Returns the intensities by driver and lane, which the caller may change. */
  public double[][] intensities() {
    return intensities;
  }

  /** Returns the step's jumps by lane, and in order of time within one. */
  public List<Jump> jumps() {
    return jumps;
  }

  /** Returns the stream for the hedge's own draws, which must leave the paths as they are. */
  public RandomStream strata() {
    return strata;
  }
}
