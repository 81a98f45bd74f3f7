package io.snell.engine.adaptive;

import static io.snell.engine.Problems.basket;
import static io.snell.engine.Problems.jump;
import static io.snell.engine.Problems.lognormal;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.adaptive.martingale.Compensator;
import io.snell.engine.adaptive.martingale.Hedge;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.contract.Payoff.Shape;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.JumpSize;
import io.snell.engine.model.Lognormal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares compensators with ρ(m), the largest mean of the increment over all rival models, found
 * by backward induction on a lattice of two drivers: two Brownian motions, or one and a Poisson
 * count.
 */
class CompensatorTest {
  private static final int HALF = 60;
  private static final int SIDE = 2 * HALF + 1;
  private static final int STEPS = 400;

  /** The lattice is good to about this share of ρ. */
  private static final double LATTICE_ERROR = 1e-3;

  /**
   * A straddle at a distance from the money, and how many times ρ the seller's and the buyer's
   * compensator may be there. Near the money the exposure changes sign within the step, which is
   * where a compensator is loosest. The limits are a little above what the formulas give.
   */
  @ParameterizedTest
  @CsvSource({
    "jumps,     -0.05, 1.18,  1.29",
    "jumps,      0.1,  1.1,   1.21",
    "jumps,      0.3,  1.01,  1.06",
    "ball,      -0.05, 1.45,  1.75",
    "ball,       0.1,  1.04,  1.14",
    "ball,       0.3,  1.01,  1.03",
    "box,       -0.05, 1.47,  1.9",
    "box,        0.1,  1.1,   1.27",
    "box,        0.3,  1.035, 1.06",
    "scenarios, -0.05, 2.7,   2.4",
    "scenarios,  0.1,  1.5,   1.9",
    "scenarios,  0.3,  1.07,  1.1"
  })
  void theCompensatorsLieJustOutsideWhatAnyRivalModelAchieves(
      String set, double y, double sellersMost, double buyersMost) {
    FittedStep fitted = straddle(set, y);
    double best = new Lattice(fitted).best(1);
    double worst = -new Lattice(fitted).best(-1);

    assertThat(compensator(fitted, Compensator.ABOVE_ALL) / best)
        .isBetween(1 - LATTICE_ERROR, sellersMost);
    assertThat(compensator(fitted, Compensator.BELOW_ALL) / worst)
        .isBetween(1 - LATTICE_ERROR, buyersMost);
    // This one covers a single model, so it lies on the other side of the worst, and about as near.
    assertThat(compensator(fitted, Compensator.ABOVE_FITTED_WORST) / worst)
        .isBetween(1 - 1.5 * (buyersMost - 1), 1 + LATTICE_ERROR);
  }

  private static FittedStep straddle(String set, double y) {
    if (set.equals("jumps")) {
      Lognormal crash = lognormal(0, 100, 0.3, 0, jump(2, new JumpSize.Fixed(-0.2), 1));
      return FittedStep.of(
          set, crash, Shape.STRADDLE, Underlying.SINGLE, new Ambiguity.Ball(0.5, 0.8), y);
    }
    double[][] triangle = {{0.5, 0}, {-0.3, 0.4}, {-0.1, -0.5}};
    Ambiguity ambiguity =
        switch (set) {
          case "ball" -> new Ambiguity.Ball(0.5, 0);
          case "box" -> new Ambiguity.Box(0.5, 0);
          default -> new Ambiguity.Scenarios(triangle, new double[0][]);
        };
    Lognormal pair = basket(0, 0, 0.5, List.of(), 0.2, 0.35);
    return FittedStep.of(set, pair, Shape.STRADDLE, Underlying.MAX, ambiguity, y, -0.05);
  }

  private static double compensator(FittedStep fitted, Compensator kind) {
    Hedge hedge = fitted.hedge(new double[fitted.y().length][1]);
    double[] total = new double[1];
    AmbiguitySet set = fitted.setting().set();
    kind.add(set.drift(), hedge.brownian(), fitted.step().horizon(), total, new double[2][1]);
    kind.add(set.intensity(), hedge.poisson(), fitted.step().horizon(), total, new double[2][1]);
    return total[0];
  }

  /** Node (i, j) has the first Brownian motion at step i, and the second or the count at j. */
  private record Lattice(FittedStep fitted) {
    private boolean jumps() {
      return fitted.y().length == 1;
    }

    private double spacing() {
      return 6 * Math.sqrt(fitted.step().length()) / HALF;
    }

    private double[] increments() {
      FactorModel model = fitted.setting().model();
      double[][] noise = new double[model.factors()][SIDE * SIDE];
      for (int node = 0; node < SIDE * SIDE; node++) {
        double[] motions = {
          (Math.floorDiv(node, SIDE) - HALF) * spacing(), (node % SIDE - HALF) * spacing()
        };
        for (int i = 0; i < noise.length; i++) {
          noise[i][node] = Matrices.dot(model.loading()[i], motions);
        }
      }
      Hedge hedge = fitted.hedge(noise);
      double[] m = hedge.diffusion();
      if (jumps()) {
        double expected = model.intensities()[0] * fitted.step().length();
        Arrays.setAll(m, node -> m[node] + hedge.perJump()[0][node] * (node % SIDE - expected));
      }
      return m;
    }

    /** Returns ρ(sign · m). */
    double best(double sign) {
      AmbiguitySet set = fitted.setting().set();
      double[] value = Arrays.stream(increments()).map(m -> sign * m).toArray();
      double dx = spacing();
      double dt = fitted.step().length() / STEPS;
      double[] z = new double[jumps() ? 1 : 2];
      double[] jumpZ = new double[jumps() ? 1 : 0];
      for (int step = 0; step < STEPS; step++) {
        double[] old = value.clone();
        for (int i = 1; i < SIDE - 1; i++) {
          for (int n = i * SIDE + (jumps() ? 0 : 1);
              n < i * SIDE + (jumps() ? 12 : SIDE - 1);
              n++) {
            z[0] = (old[n + SIDE] - old[n - SIDE]) / (2 * dx);
            double generator = (old[n + SIDE] - 2 * old[n] + old[n - SIDE]) / (2 * dx * dx);
            if (jumps()) {
              jumpZ[0] = old[n + 1] - old[n];
              generator += set.referenceIntensities()[0] * jumpZ[0];
            } else {
              z[1] = (old[n + 1] - old[n - 1]) / (2 * dx);
              generator += (old[n + 1] - 2 * old[n] + old[n - 1]) / (2 * dx * dx);
            }
            value[n] += dt * (generator + set.driver(z, jumpZ));
          }
        }
      }
      return value[HALF * SIDE + (jumps() ? 0 : HALF)];
    }
  }
}
