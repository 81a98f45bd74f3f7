package io.snell.engine.bound.martingale;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Increment;
import java.util.Arrays;

/**
 * Finds means of a step's increment m by backward induction on a lattice of two drivers. Node (i,
 * j) has the first Brownian motion at step i, and the second one or the Poisson count at j.
 */
record StepLattice(FittedStep fitted) {
  private static final int HALF = 40;
  private static final int SIDE = 2 * HALF + 1;
  private static final int STEPS = 200;
  private static final int MOST_JUMPS = 12;

  /** What a node gains in a unit of time from its exposures, beyond the reference model. */
  private interface Gain {
    double at(int node, double[] z, double[] jumpZ);
  }

  private boolean jumps() {
    return fitted.y().length == 1;
  }

  private double spacing() {
    return 6 * Math.sqrt(fitted.step().length()) / HALF;
  }

  private double[] increments() {
    FactorModel model = fitted.prepared().model();
    double[][] noise = new double[model.factors()][SIDE * SIDE];
    for (int node = 0; node < SIDE * SIDE; node++) {
      double[] motions = {
        (Math.floorDiv(node, SIDE) - HALF) * spacing(), (node % SIDE - HALF) * spacing()
      };
      for (int i = 0; i < noise.length; i++) {
        noise[i][node] = Matrices.dot(model.loading()[i], motions);
      }
    }
    Increment hedge = fitted.hedge(noise);
    double[] m = hedge.diffusion();
    if (jumps()) {
      double expected = model.intensities()[0] * fitted.step().length();
      Arrays.setAll(m, node -> m[node] + hedge.perJump()[0][node] * (node % SIDE - expected));
    }
    return m;
  }

  /** Returns ρ(sign · m), the largest mean over all rival models. */
  double best(double sign) {
    AmbiguitySet set = fitted.prepared().set();
    double[] value = Arrays.stream(increments()).map(m -> sign * m).toArray();
    for (int step = 0; step < STEPS; step++) {
      stepBack(value, (node, z, jumpZ) -> set.driver(z, jumpZ));
    }
    return atStart(value);
  }

  /**
   * Returns, for Brownian drivers alone, the mean of sign · m under one constant drift, plus the
   * mean under another of the integral of its regret g(Z) − kept · Z.
   */
  double meanPlusRegret(double sign, double[] kept, double[] rival) {
    AmbiguitySet set = fitted.prepared().set();
    double[] mean = Arrays.stream(increments()).map(m -> sign * m).toArray();
    double[] regrets = new double[mean.length];
    double[] rates = new double[mean.length];
    for (int step = 0; step < STEPS; step++) {
      stepBack(
          mean,
          (node, z, jumpZ) -> {
            rates[node] = set.driver(z, jumpZ) - Matrices.dot(kept, z);
            return Matrices.dot(kept, z);
          });
      stepBack(regrets, (node, z, jumpZ) -> Matrices.dot(rival, z) + rates[node]);
    }
    return atStart(mean) + atStart(regrets);
  }

  private double atStart(double[] value) {
    return value[HALF * SIDE + (jumps() ? 0 : HALF)];
  }

  private void stepBack(double[] value, Gain gain) {
    boolean jumps = jumps();
    double intensity = jumps ? fitted.prepared().set().referenceIntensities()[0] : 0;
    double dx = spacing();
    double dt = fitted.step().length() / STEPS;
    double[] z = new double[jumps ? 1 : 2];
    double[] jumpZ = new double[jumps ? 1 : 0];
    double[] old = value.clone();
    for (int i = 1; i < SIDE - 1; i++) {
      for (int n = i * SIDE + (jumps ? 0 : 1);
          n < i * SIDE + (jumps ? MOST_JUMPS : SIDE - 1);
          n++) {
        z[0] = (old[n + SIDE] - old[n - SIDE]) / (2 * dx);
        double generator = (old[n + SIDE] - 2 * old[n] + old[n - SIDE]) / (2 * dx * dx);
        if (jumps) {
          jumpZ[0] = old[n + 1] - old[n];
          generator += intensity * jumpZ[0];
        } else {
          z[1] = (old[n + 1] - old[n - 1]) / (2 * dx);
          generator += (old[n + 1] - 2 * old[n] + old[n - 1]) / (2 * dx * dx);
        }
        value[n] += dt * (generator + gain.at(n, z, jumpZ));
      }
    }
  }
}
