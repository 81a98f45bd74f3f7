package io.snell.engine.bound.martingale;

import static io.snell.engine.Problems.assertMean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The law of the noise at a path's instant, against the integrals that define it. */
class RandomInstantTest {
  private static final int LANES = 40_000;
  private static final double FROM = 0.5;
  private static final double TO = 0.1;
  private static final double[][] LOADING = {{0.9, 0}, {0.2, 0.3}, {0, 0}};

  @ParameterizedTest
  @CsvSource({
    "0, 0, false",
    "0, 0, true",
    "12, 0, false",
    "12, 0.5, true",
    "3, 3, true",
    "3, 3.0001, true"
  })
  void theNoiseSoFarHasItsCovariancesWithItselfAndWithTheEnds(
      double first, double second, boolean withMotions) {
    double[] speeds = {first, second, 40};
    FactorModel model = new FactorModel(new double[3], speeds, LOADING, List.of());
    Step step = Step.between(model, FROM, TO);
    Shocks shocks = new Shocks(model, LANES);
    shocks.seed(1);
    shocks.drawNoise(step);
    ConditionalNormals.Drawn ends = new ConditionalNormals.Drawn(step.root(), shocks.normals());
    ConditionalNormals motions = new ConditionalNormals(2, LANES);
    if (withMotions) {
      double[][] covariance = {{FROM - TO, 0}, {0, FROM - TO}};
      ends =
          motions.draw(covariance, Matrices.transposed(step.response()), ends, new RandomStream(2));
    }
    RandomInstant instant = new RandomInstant(model, LANES);
    instant.seed(3);

    instant.draw(step, shocks, ends);

    assertMean(instant.share, 0.5, "the share");
    assertMean(Matrices.scaled(instant.share, instant.share), 1.0 / 3, "its square");
    assertThat(instant.noise[2]).containsOnly(0);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        double rate = Matrices.dot(LOADING[i], LOADING[j]);
        assertSoFar(instant, i, instant.noise[j], rate, speeds[i] + speeds[j]);
        assertSoFar(instant, i, shocks.noise()[j], rate, speeds[i] + speeds[j]);
        if (withMotions) {
          assertSoFar(instant, i, motions.values[j], LOADING[i][j], speeds[i]);
        }
      }
    }
  }

  /** Given its instant, a product has the mean rate · ∫ exp(−speed · years left) up to then. */
  private static void assertSoFar(
      RandomInstant instant, int factor, double[] other, double rate, double speed) {
    double[] excess = Matrices.scaled(instant.noise[factor], other);
    for (int lane = 0; lane < LANES; lane++) {
      double left = FROM - instant.share[lane] * (FROM - TO);
      excess[lane] -=
          rate
              * (speed == 0
                  ? FROM - left
                  : (Math.exp(-speed * left) - Math.exp(-speed * FROM)) / speed);
    }
    assertMean(excess, 0, "over all instants");
    assertMean(Matrices.scaled(excess, instant.rest), 0, "over the early ones");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 0.1, 1, 37, 1e5})
  void theDecayIntegralOfALaneIsExact(double speed) {
    double[] shares = {0, 1e-7, 0.3, 1};
    double[] found = new double[shares.length];

    Lanes.setDecayIntegral(found, speed, 2, shares, shares.length);

    for (int i = 0; i < shares.length; i++) {
      double expected = speed == 0 ? 2 * shares[i] : -Math.expm1(-speed * 2 * shares[i]) / speed;
      assertThat(found[i]).isCloseTo(expected, withinPercentage(1e-12));
    }
  }
}
