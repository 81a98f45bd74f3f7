package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.FactorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The coordinates w = A y of the grid.
 *
 * <p>For one mean-reverting price the first coordinate is the sum of the factors, on which alone
 * the payoff depends, so only that axis needs small cells; the others are single factors, and
 * spikes move along the first. Factors of equal speed act as one, exactly. If more than three
 * speeds remain the closest are merged, which widens the bounds but leaves them true.
 *
 * @param matrix A, by coordinate and factor
 * @param lift by factor and coordinate, factors that have given coordinates
 * @param priced how many leading coordinates are (log) prices that the payoff reads
 */
record Projection(double[][] matrix, double[][] lift, int priced) {
  static final int MOST_COORDINATES = 3;

  /** Returns the projection of a problem, unless its payoff reads too many prices for a grid. */
  static Optional<Projection> of(Setting setting) {
    FactorModel model = setting.model();
    int assets = model.assets();
    Underlying underlying = setting.contract().underlying();
    if (assets == 1) {
      return Optional.of(ofFactors(model, setting.contract().maturity()));
    }
    if (underlying == Underlying.GEOMETRIC) {
      double[][] mean = new double[1][assets];
      double[][] ones = new double[1][assets];
      Arrays.fill(mean[0], 1.0 / assets);
      Arrays.fill(ones[0], 1);
      return Optional.of(new Projection(mean, Matrices.transposed(ones), 1));
    }
    int read = underlying == Underlying.SPREAD ? 2 : assets;
    double[][] first = Arrays.copyOf(Matrices.identity(assets), read);
    return read <= 2
        ? Optional.of(new Projection(first, Matrices.transposed(first), read))
        : Optional.empty();
  }

  private static Projection ofFactors(FactorModel model, double maturity) {
    double[] speeds = model.meanReversion();
    List<List<Integer>> groups = new ArrayList<>();
    IntStream.range(0, speeds.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> speeds[i]))
        .forEach(i -> groups.add(new ArrayList<>(List.of(i))));
    double slow = 1 / Math.max(maturity, 1e-6);
    while (groups.size() > 1) {
      java.util.function.IntToDoubleFunction ratio =
          g -> (speeds[groups.get(g).get(0)] + slow) / (speeds[groups.get(g - 1).get(0)] + slow);
      int closest =
          IntStream.range(1, groups.size())
              .boxed()
              .min(Comparator.comparingDouble(ratio::applyAsDouble))
              .orElseThrow();
      if (groups.size() <= MOST_COORDINATES && ratio.applyAsDouble(closest) > 1) {
        break;
      }
      groups.get(closest - 1).addAll(groups.remove(closest));
    }
    // The group that the first coordinate stands in for: the one with the largest spikes, if any.
    List<Integer> implied =
        Collections.max(
            groups,
            Comparator.<List<Integer>>comparingDouble(group -> jumpVariance(model, group))
                .thenComparingDouble(group -> speeds[group.get(0)]));
    groups.remove(implied);
    double[][] matrix = new double[groups.size() + 1][speeds.length];
    double[][] lift = new double[speeds.length][groups.size() + 1];
    Arrays.fill(matrix[0], 1);
    for (int i : implied) {
      Arrays.setAll(lift[i], a -> (a == 0 ? 1.0 : -1.0) / implied.size());
    }
    for (int a = 1; a < matrix.length; a++) {
      for (int i : groups.get(a - 1)) {
        matrix[a][i] = 1;
        lift[i][a] = 1.0 / groups.get(a - 1).size();
      }
    }
    return new Projection(matrix, lift, 1);
  }

  private static double jumpVariance(FactorModel model, List<Integer> group) {
    return model.jumps().stream()
        .mapToDouble(
            jump ->
                jump.intensity()
                    * jump.size().secondMoment()
                    * group.stream().mapToDouble(i -> jump.direction()[i]).sum())
        .sum();
  }

  int dimension() {
    return matrix.length;
  }

  /**
   * Returns the map from the coordinates on a date to those at the start of the next period. Only
   * its diagonal and its first row are nonzero.
   */
  double[][] carry(double[] decay) {
    return Matrices.times(Matrices.scaledColumns(matrix, decay), lift);
  }
}
