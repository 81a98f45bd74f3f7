package io.snell.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class HermiteTest {
  private static final int LANES = 400_000;
  private static final double[][] COVARIANCE = {{0.5, -0.2}, {-0.2, 0.3}};

  @Test
  void oneVariableGivesTheClassicalPolynomialsOverTheirFactorials() {
    Hermite hermite = new Hermite(1, 3);
    double[][] values = {{1}, {0}, {0}, {0}};
    hermite.evaluate(new double[][] {{4}}, new double[][] {{3}}, values, values.length, 1);
    assertThat(Matrices.column(values, 0))
        .containsExactly(new double[] {1, 3, (9 - 4) / 2.0, (27 - 3 * 4 * 3) / 6.0}, within(1e-12));
  }

  /** The products with the constant say that each term has mean zero. 35 checks at 4 errors. */
  @Test
  void termsOfDifferentDegreesAreOrthogonal() {
    RandomStream random = new RandomStream(1);
    double[][] normals = new double[2][LANES];
    Arrays.stream(normals).forEach(row -> Arrays.setAll(row, lane -> random.normal()));
    double[][] eta = new double[2][LANES];
    Lanes.transform(eta, Matrices.cholesky(COVARIANCE), normals, LANES);
    Hermite hermite = new Hermite(2, 3);
    double[][] values = new double[hermite.terms().size()][LANES];
    Arrays.fill(values[0], 1);
    hermite.evaluate(COVARIANCE, eta, values, values.length, LANES);

    assertThat(values).hasNumberOfRows(10);
    for (int a = 0; a < values.length; a++) {
      for (int b = 0; hermite.degree(b) < hermite.degree(a); b++) {
        Problems.assertMean(Matrices.scaled(values[a], values[b]), 0, "terms " + a + " and " + b);
      }
    }
  }
}
