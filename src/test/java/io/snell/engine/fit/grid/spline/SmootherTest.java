package io.snell.engine.fit.grid.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Polynomials;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** Shifting a spline shifts its coefficients, so those of a polynomial have known expectations. */
class SmootherTest {
  private static final double WIDTH = 0.25;
  private static final int ROWS = 33;
  private static final Axis FIRST = new Axis.Cubic(new double[] {1, 0}, 0, WIDTH, ROWS - 3, 0);
  private static final double[] WEIGHTS = {0.5, 0.3, 0.2};

  /** Checks the rows that no filter carries past an end, against Σ weight · f(point + shift). */
  private static void assertSmooths(
      Axis second, double[] ys, double[][] shifts, DoubleBinaryOperator f) {
    Block grid = new Block(List.of(FIRST, second));
    double[] input = new double[grid.size()];
    Arrays.setAll(
        input, i -> f.applyAsDouble(WIDTH * Math.floorDiv(i, ys.length), ys[i % ys.length]));
    Tensor tensor = new Tensor(grid);
    tensor.select(8, ROWS - 8);
    double[] output = new double[tensor.size()];

    Smoother.of(grid, shifts, WEIGHTS).apply(tensor, input, output, new double[2][tensor.size()]);

    for (int i = 0; i < output.length; i++) {
      double x = WIDTH * (8 + Math.floorDiv(i, ys.length));
      double expected = 0;
      for (int n = 0; n < shifts.length; n++) {
        expected +=
            WEIGHTS[n] * f.applyAsDouble(x + shifts[n][0], ys[i % ys.length] + shifts[n][1]);
      }
      assertThat(output[i]).isCloseTo(expected, within(1e-9));
    }
  }

  @Test
  void isExactForAQuarticAlongOneAxis() {
    double[] knots = {0, 1};
    assertSmooths(
        new Axis.Hats(new double[] {0, 1}, knots),
        knots,
        new double[][] {{-0.6, 0}, {0.1, 0}, {0.93, 0}},
        (x, y) -> Math.pow(x - y, 4));
  }

  @Test
  void keepsTheCorrelationOfShiftsAlongTwoCubicAxes() {
    assertSmooths(
        new Axis.Cubic(new double[] {0, 1}, 0, 1, 2, 0),
        new double[] {0, 1, 2, 3, 4},
        new double[][] {{-0.6, -1.3}, {0.1, 0.2}, {0.93, 2.4}},
        (x, y) -> x * x * y);
  }

  @Test
  void isExactAlongPolynomialsWithOrWithoutTheFirstAxis() {
    double[] peaks = {-1, 0, 1.5};
    Axis second = new Polynomials(new double[] {0, 1}, peaks, 0.5, -2, 2);
    DoubleBinaryOperator f = (x, y) -> x * x * Math.exp(y) + Math.exp(y / 2);

    assertSmooths(second, peaks, new double[][] {{0, -1.3}, {0, 0.2}, {0, 2.4}}, f);
    assertSmooths(second, peaks, new double[][] {{-0.6, -1.3}, {0.1, 0.2}, {0.93, 2.4}}, f);
  }

  @Test
  void nodesThatShareAPassAlongHatsKeepTheirMeanShift() {
    double[] knots = {0, 1, 2.5, 6};
    assertSmooths(
        new Axis.Hats(new double[] {0, 1}, knots),
        knots,
        new double[][] {{-0.6, 0.2}, {0.1, 0.7}, {0.93, 3}},
        (x, y) -> x * x * x + 2 * y);
  }
}
