package io.snell.engine.published.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.published.Cases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class SplineRegressionTest {

  @Test
  void theQuantilesAreThePapers() {
    assertThat(Knots.levels(50, 1)).hasSize(52).startsWith(0, 0.01, 0.03).endsWith(0.97, 0.99, 1);
    assertThat(Knots.levels(19, 2)).hasSize(21).startsWith(0, 0.05, 0.1).endsWith(0.9, 0.95, 1);
  }

  @Property(tries = 100, seed = "1")
  void quantilesAreThoseOfTheSortedSample(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3_000) int size,
      @ForAll @IntRange(min = 1, max = 200) int count,
      @ForAll boolean tied) {
    double[] sample =
        new SplittableRandom(seed)
            .doubles(size)
            .map(u -> tied ? Math.rint(3 * u) : 1 / u)
            .toArray();
    double[][] blocks = {
      Arrays.copyOf(sample, size / 3), Arrays.copyOfRange(sample, size / 3, size)
    };
    double[] levels = Knots.levels(count, 1);
    Arrays.sort(sample);

    assertThat(Quantiles.of(blocks, levels))
        .containsExactly(
            Arrays.stream(levels).map(p -> sample[Math.min((int) (p * size), size - 1)]).toArray());
  }

  @Property(tries = 100, seed = "2")
  void pathsAreEvaluatedAsThePublishedBasisIsInsideAndOutsideItsRange(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 202) int count) {
    SplittableRandom random = new SplittableRandom(seed);
    Mesh mesh = new Mesh(List.of(new Knots(random.doubles(count, 5, 15).sorted().toArray())));
    float[] coefficients = new float[mesh.nodes()];
    IntStream.range(0, mesh.nodes()).forEach(i -> coefficients[i] = random.nextFloat());
    double[] prices = random.doubles(50, 1, 20).toArray();
    Cells cells = new Cells(1, prices.length);
    double[] values = new double[prices.length];

    cells.locate(mesh, new double[][] {prices});
    cells.evaluate(coefficients, values);

    for (int i = 0; i < prices.length; i++) {
      double expected =
          mesh.basis(Cases.spiky(), new double[] {0})
              .at(new double[] {Math.log(prices[i]), 0})
              .dot(coefficients);
      assertThat(values[i]).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }
  }

  @Property(tries = 12, seed = "3")
  void theBandedFitIsLeastSquaresOnThePapersTruncatedPowers(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 2) int assets,
      @ForAll @IntRange(min = 1, max = 3) int terms) {
    SplittableRandom random = new SplittableRandom(seed);
    int paths = 800;
    double[][] prices = new double[assets][];
    Arrays.setAll(prices, asset -> random.doubles(paths).toArray());
    double[][] regressors = new double[terms][];
    Arrays.setAll(regressors, t -> random.doubles(paths, -1, 1).map(u -> t == 0 ? 1 : u).toArray());
    double[] target = random.doubles(paths).toArray();
    double[][] knots = {{0, 0.3, 0.6, 1}, {0, 0.5, 1}};
    Mesh mesh = new Mesh(Arrays.stream(knots, 0, assets).map(Knots::new).toList());
    Cells cells = new Cells(assets, paths);
    cells.locate(mesh, prices);
    HedgeRegression equations = new HedgeRegression(mesh, terms, 1);

    equations.add(cells, regressors, new double[][] {target});
    float[][] fit = equations.solve(new double[terms - 1], () -> {})[0];

    double[] residuals = target.clone();
    double[] values = new double[paths];
    for (int term = 0; term < terms; term++) {
      cells.evaluate(fit[term], values);
      double[] regressor = regressors[term];
      Arrays.setAll(residuals, i -> residuals[i] - regressor[i] * values[i]);
    }
    double[][] design = new double[paths][];
    Arrays.setAll(design, i -> truncatedPowers(i, prices, regressors, knots));
    OLSMultipleLinearRegression dense = new OLSMultipleLinearRegression();
    dense.setNoIntercept(true);
    dense.newSampleData(target, design);
    assertThat(residuals).containsExactly(dense.estimateResiduals(), within(1e-5));
  }

  /** Returns each regressor times each product of 1, x and (x − q)⁺ over the prices. */
  private static double[] truncatedPowers(
      int path, double[][] prices, double[][] regressors, double[][] knots) {
    double[] row = Arrays.stream(regressors).mapToDouble(regressor -> regressor[path]).toArray();
    for (int asset = 0; asset < prices.length; asset++) {
      double x = prices[asset][path];
      List<Double> powers = new ArrayList<>(List.of(1.0, x));
      Arrays.stream(knots[asset], 1, knots[asset].length - 1)
          .forEach(q -> powers.add(Math.max(x - q, 0)));
      row = DoubleStream.of(row).flatMap(r -> powers.stream().mapToDouble(p -> r * p)).toArray();
    }
    return row;
  }
}
