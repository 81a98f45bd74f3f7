package io.snell.engine.fit.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.control.Holders;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Surface;
import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import io.snell.testing.Pricings;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The fit of a store on four factors and spikes, which has every kind of axis. */
class ManyFactorsTest {
  private static final int DATE = 20;
  private static final int FACTORS = 5;

  private static final PreparedProblem STORE =
      PreparedProblem.of(
          Pricings.problem(
              Pricings.json(
                  """
                  {"valuationDate": "2027-03-31",
                   "model": {"type": "meanReverting", "spot": 3,
                     "factors": [{"meanReversion": 0, "volatility": 0.9}, {"meanReversion": 40, "volatility": 0.8},
                       {"meanReversion": 3, "volatility": 0.4}, {"meanReversion": 0, "volatility": 0.1, "seasonalPeak": "2028-02-01"}],
                     "spikes": [{"meanReversion": 150, "intensity": 5, "size": {"type": "exponential", "mean": 0.25}}]},
                   "storage": {"capacity": 100, "injection": {"rate": 20, "cost": 0.01}, "withdrawal": {"rate": 25},
                     "exercise": {"type": "calendar", "from": "2027-04-01", "to": "2027-05-10", "frequency": "daily"}},
                   "ambiguity": {"type": "ball", "drift": 0.3, "intensity": 1}}
                  """)));

  private static final Fit FIT =
      GridFitter.of(STORE)
          .orElseThrow()
          .fit(Resolution.of(1), 1, Problems.alone(Monitor.PATIENT), done -> {});

  private final SplittableRandom random = new SplittableRandom(1);

  /** Returns factors by factor, in one lane. */
  private double[][] someFactors() {
    return random
        .doubles(FACTORS, 0, 0.04)
        .mapToObj(x -> new double[] {x})
        .toArray(double[][]::new);
  }

  @Test
  void theLongTermFactorHasTwoFunctionsThoughItIsTheNoisiest() {
    Basis basis = FIT.export().get(DATE).basis();

    assertThat(basis.blocks().get(0).axes()).hasSize(FACTORS).map(Axis::size).containsOnlyOnce(2);
  }

  @Test
  void theExportedStepHasTheValuesThatThePathsSee() {
    FitStep step = FIT.export().get(DATE);
    float[][] rows = step.rows(step.terms().get(0));
    Surface surface = FIT.surface(1);

    for (int node = 0; node < rows.length; node++) {
      double[][] y = someFactors();
      Basis.Row row = step.basis().at(Arrays.stream(y).mapToDouble(lane -> lane[0]).toArray());
      FIT.periods().get(DATE).enter(y, 1);
      surface.locate(DATE, 0, y, 1);

      assertThat(row.inRange()).isTrue();
      assertThat(row.dot(rows[node]))
          .isCloseTo(surface.continuation(node, 0), withinPercentage(1e-3));
    }
  }

  @Test
  void aSurfaceHedgesAsAFreshOneDoesWhateverItWasAskedBefore() {
    Surface used = FIT.surface(1);
    Holders held = new Holders(FIT.choices(), 1);
    double[][] y = someFactors();
    used.locate(DATE, 0, y, 1);

    for (int round = 0; round < 40; round++) {
      switch (random.nextInt(6)) {
        case 0 -> held.nodes[0] = random.nextInt(4);
        case 1 -> held.shares[0] = random.nextDouble();
        case 2 -> used.hedge(1, Increment.allocate(STORE.model(), 1));
        case 3 -> used.slopes(1, new double[1], new double[FACTORS][1], new double[0][]);
        case 4 -> {
          y = someFactors();
          used.locate(DATE, 0, y, 1);
        }
        default -> used.continuation(1, 0);
      }
      Surface fresh = FIT.surface(1);
      fresh.locate(DATE, 0, y, 1);
      double[][] noise = someFactors();

      assertThat(hedge(used, held, noise)).containsExactly(hedge(fresh, held, noise));
    }
  }

  private static double[] hedge(Surface surface, Holders held, double[][] noise) {
    Increment hedge = Increment.allocate(STORE.model(), 1);
    surface.shock(noise);
    surface.hedge(held, hedge);
    return new double[] {hedge.diffusion()[0], hedge.perJump()[0][0], hedge.brownian()[1][0]};
  }
}
