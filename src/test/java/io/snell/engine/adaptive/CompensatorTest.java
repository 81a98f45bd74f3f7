package io.snell.engine.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.adaptive.martingale.Compensator;
import io.snell.engine.adaptive.martingale.Hedge;
import io.snell.engine.ambiguity.AmbiguitySet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the compensators that come from the energies with ρ(m), the largest mean of the
 * increment over all rival models. Baskets and low-rank fits use these.
 */
class CompensatorTest {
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
    FittedStep fitted = FittedStep.straddle(set, y);
    double best = new StepLattice(fitted).best(1);
    double worst = -new StepLattice(fitted).best(-1);

    assertThat(compensator(fitted, Compensator.ABOVE_ALL) / best)
        .isBetween(1 - LATTICE_ERROR, sellersMost);
    assertThat(compensator(fitted, Compensator.BELOW_ALL) / worst)
        .isBetween(1 - LATTICE_ERROR, buyersMost);
    // This one covers a single model, so it lies on the other side of the worst, and about as near.
    assertThat(compensator(fitted, Compensator.ABOVE_FITTED_WORST) / worst)
        .isBetween(1 - 1.5 * (buyersMost - 1), 1 + LATTICE_ERROR);
  }

  private static double compensator(FittedStep fitted, Compensator kind) {
    Hedge hedge = fitted.hedge(new double[fitted.y().length][1]);
    double[] total = new double[1];
    AmbiguitySet set = fitted.setting().set();
    kind.add(set.drift(), hedge.brownian(), fitted.step().horizon(), total, new double[2][1]);
    kind.add(set.intensity(), hedge.poisson(), fitted.step().horizon(), total, new double[2][1]);
    return total[0];
  }
}
