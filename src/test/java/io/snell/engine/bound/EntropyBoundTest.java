package io.snell.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.math.Quadrature;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two independent normals: the bet is on the first, and the fit's noise is the second. */
class EntropyBoundTest {
  private static final Quadrature NORMAL = Quadrature.normalLattice(0.05, 0.5, 12);
  private static final double DRIFT = 0.6;
  private static final double SQUARED_NORM = Math.exp(DRIFT * DRIFT);

  private static double mean(EntropyBound bound, DoubleUnaryOperator noise) {
    return NORMAL.sum(
        bet ->
            NORMAL.sum(
                other -> bound.applyTo(noise.applyAsDouble(other), DRIFT * (bet + DRIFT / 2))));
  }

  /**
   * A rival that turns the drift by an angle gains its sine times the noise, and loses a δ² (1 −
   * cos) of the bet. The best turn gains √(σ²δ² + a²δ⁴) − a δ², which is near σ² / 2a.
   */
  @ParameterizedTest
  @CsvSource({"1, 8, 0", "1, 3, 0", "1, 8, 0.5", "0.1, 8, -1"})
  void theBoundIsJustAboveWhatTheBestTurnOfTheDriftGains(double noise, double size, double centre) {
    double stake = size * DRIFT * DRIFT;
    double gain = Math.hypot(noise * DRIFT, stake) - stake;

    double bound =
        mean(new EntropyBound(size, SQUARED_NORM, centre, 0.014), other -> noise * other);

    double offCentre = Math.pow(Math.abs(centre) + 0.03 * size, 2) / size;
    assertThat(bound).isBetween(gain, 1.1 * gain + offCentre);
  }

  @Test
  void aWildPathCountsAsItsSquareAndNotAsItsExponential() {
    EntropyBound bound = new EntropyBound(1, SQUARED_NORM, 0, 0.014);

    assertThat(bound.applyTo(2e4, 0) / bound.applyTo(1e4, 0)).isCloseTo(4, within(0.05));
  }
}
