package io.snell.engine.fit.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.math.Matrices;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** B-splines reproduce cubics and hats reproduce lines, so calculus gives the right values. */
class StencilTest {
  private static final int LANES = 40;
  private static final double WIDTH = 0.5;
  private static final double[] KNOTS = {-1, 0, 0.5, 2};
  private static final Block GRID =
      new Block(
          List.of(
              new Axis.Cubic(new double[] {1, 0}, -1, WIDTH, 6, 0),
              new Axis.Hats(new double[] {0, 1}, KNOTS)));

  private final Stencil stencil = new Stencil(GRID.spans(), 3, LANES);
  private final Stencil.Derivatives derivatives =
      stencil.derivatives(List.of(new int[] {0}, new int[] {1}, new int[] {2}, new int[] {3}));
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] x = random.doubles(LANES, -1, 2).toArray();
  private final double[] y = random.doubles(LANES, -2, 3).toArray();

  /** Returns the coefficients of x³ (a + y). The B-spline centred on t has t³ − t h² in x³. */
  private static float[] cubeTimes(double a) {
    float[] coefficients = new float[GRID.size()];
    for (int i = 0; i < coefficients.length; i++) {
      int function = i / KNOTS.length;
      double t = -1 + (function - 1) * WIDTH;
      coefficients[i] = (float) ((t * t * t - t * WIDTH * WIDTH) * (a + KNOTS[i % KNOTS.length]));
    }
    return coefficients;
  }

  private void assertCubeTimes(double[][] found, IntToDoubleFunction factor) {
    for (int i = 0; i < LANES; i++) {
      double[] expected = {x[i] * x[i] * x[i], 3 * x[i] * x[i], 6 * x[i], 6};
      for (int order = 0; order < expected.length; order++) {
        assertThat(found[order][i])
            .isCloseTo(expected[order] * factor.applyAsDouble(i), within(1e-10));
      }
    }
  }

  @Test
  void givesTheDerivativesOfOneSpline() {
    stencil.locate(GRID, new double[][] {x, y}, 0, LANES);

    assertCubeTimes(derivatives.evaluate(cubeTimes(2)), i -> 2 + y[i]);
    assertThat(stencil.value(cubeTimes(2), 7))
        .isCloseTo(Math.pow(x[7], 3) * (2 + y[7]), within(1e-10));
  }

  @Test
  void choosesOrMixesSplinesByLane() {
    float[][] splines = {cubeTimes(0), cubeTimes(1)};
    int[] choice = random.ints(LANES, 0, 2).toArray();
    double[][] weights = {random.doubles(LANES).toArray(), random.doubles(LANES).toArray()};
    stencil.locate(GRID, new double[][] {x, y}, 0, LANES);

    assertCubeTimes(derivatives.evaluate(splines, choice), i -> choice[i] + y[i]);
    assertCubeTimes(
        derivatives.evaluate(splines, weights),
        i -> weights[0][i] * y[i] + weights[1][i] * (1 + y[i]));
  }

  @Test
  void continuesAlongTheTangentBeyondEitherEnd() {
    stencil.locate(GRID, new double[][] {{3, -2}, {1, 1}}, 0, 2);

    double[][] found = derivatives.evaluate(cubeTimes(0));

    assertThat(Matrices.column(found, 0))
        .containsExactly(new double[] {8 + 12, 12, 0, 0}, within(1e-10));
    assertThat(Matrices.column(found, 1))
        .containsExactly(new double[] {-1 - 3, 3, 0, 0}, within(1e-10));
  }
}
