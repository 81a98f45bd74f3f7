package io.snell.engine.fit.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The highest power lies in the span of an axis, so calculus gives the right values. */
class PolynomialsTest {
  private static final double[] PEAKS = {-0.7, -0.1, 0.3, 0.8};

  private static Polynomials axis(int count, double growth) {
    return new Polynomials(new double[] {1}, Arrays.copyOf(PEAKS, count), growth, -1, 1.5);
  }

  private static double highestPower(Polynomials axis, double u) {
    return 2 + Math.pow(axis.growth() == 0 ? u : Math.exp(axis.growth() * u), axis.size() - 1);
  }

  private static double value(Axis axis, double[] coefficients, double u) {
    double[] functions = new double[axis.span()];
    assertThat(axis.evaluate(u, functions)).isZero();
    return Matrices.dot(functions, coefficients);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 0", "4, 0", "2, 1", "3, 0.5", "4, 0.33", "3, -0.2"})
  void itAndItsStoredFormReproduceTheHighestPower(int count, double growth) {
    Polynomials axis = axis(count, growth);
    double[] atPeaks = Arrays.stream(axis.peaks()).map(u -> highestPower(axis, u)).toArray();
    double[] stored = Matrices.times(axis.storedCoefficients(), atPeaks);

    for (double u = -1; u <= 1.5; u += 0.25) {
      double expected = highestPower(axis, u);
      double slope = (highestPower(axis, u + 1e-5) - highestPower(axis, u - 1e-5)) / 2e-5;
      assertThat(value(axis, atPeaks, u)).isCloseTo(expected, within(1e-10));
      assertThat(Matrices.dot(axis.slopes(u), atPeaks)).isCloseTo(slope, within(1e-7));
      assertThat(
              value(
                  axis.stored(),
                  stored,
                  axis.stored().weights()[0] * (growth == 0 ? u : Math.exp(growth * u))))
          .isCloseTo(expected, within(1e-10));
    }
  }

  /**
   * The function is x · exp(y) · z², and its sums along three functions straddle groups of four.
   */
  @Test
  void aStencilGivesMixedDerivativesAlongThem() {
    Block grid =
        new Block(List.of(new Axis.Cubic(new double[] {1}, 0, 1, 3, 0), axis(2, 1), axis(3, 0)));
    float[] coefficients = new float[grid.size()];
    for (int i = 0; i < coefficients.length; i++) {
      int x = i / 6 - 1;
      coefficients[i] = (float) (x * Math.exp(PEAKS[i / 3 % 2]) * Math.pow(PEAKS[i % 3], 2));
    }
    SplittableRandom random = new SplittableRandom(1);
    double[][] points = new double[3][];
    Arrays.setAll(points, a -> random.doubles(20, 0, 2).toArray());
    Stencil stencil = new Stencil(grid.spans(), 3, 20);
    stencil.locate(grid, points, 0, 20);

    double[][] found =
        stencil
            .derivatives(
                List.of(
                    new int[] {0, 0, 0},
                    new int[] {1, 2, 0},
                    new int[] {0, 1, 1},
                    new int[] {1, 0, 2}))
            .evaluate(coefficients);

    for (int lane = 0; lane < 20; lane++) {
      double x = points[0][lane];
      double e = Math.exp(points[1][lane]);
      double z = points[2][lane];
      assertThat(Matrices.column(found, lane))
          .containsExactly(
              new double[] {x * e * z * z, e * z * z, 2 * x * e * z, 2 * e}, within(1e-4));
    }
  }
}
