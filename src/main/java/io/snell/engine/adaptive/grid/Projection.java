package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.FactorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The coordinates w = A y of the grid.
 *
 * <p>For one mean-reverting price the first coordinate is the sum of the factors, on which alone
 * the payoff depends. The others are single factors, with spikes last. Factors of equal speed act
 * as one, exactly. If more than three speeds remain the closest are merged, which widens the bounds
 * but leaves them true. Two assets get coordinates with independent noise, since splines ripple
 * along a narrow band of noise that runs across their cells.
 *
 * @param matrix A, by coordinate and factor
 * @param lift by factor and coordinate, factors that have given coordinates
 * @param priced how many leading coordinates the payoff reads
 * @param spikes how many trailing coordinates move by jumps alone
 */
record Projection(double[][] matrix, double[][] lift, int priced, int spikes) {
  private static final int MOST_COORDINATES = 3;

  /** Returns the projection of a problem, unless its payoff reads too many prices for a grid. */
  static Optional<Projection> of(Setting setting) {
    FactorModel model = setting.model();
    int assets = model.assets();
    Underlying underlying = setting.contract().underlying();
    if (assets == 1) {
      return Optional.of(
          ofFactors(model, setting.contract().maturity(), Period.averageLength(setting)));
    }
    if (underlying == Underlying.GEOMETRIC) {
      double[][] mean = new double[1][assets];
      double[][] ones = new double[1][assets];
      Arrays.fill(mean[0], 1.0 / assets);
      Arrays.fill(ones[0], 1);
      return Optional.of(new Projection(mean, Matrices.transposed(ones), 1, 0));
    }
    return assets == 2 || underlying == Underlying.SPREAD
        ? Optional.of(ofPair(model))
        : Optional.empty();
  }

  /** The more volatile of the first two assets, and the other less its regression on that one. */
  private static Projection ofPair(FactorModel model) {
    double[][] covariance = model.covariance(1);
    int lead = covariance[1][1] > covariance[0][0] ? 1 : 0;
    double beta = covariance[lead][lead] > 0 ? covariance[0][1] / covariance[lead][lead] : 0;
    double[][] matrix = new double[2][model.factors()];
    double[][] lift = new double[model.factors()][2];
    matrix[0][lead] = 1;
    matrix[1][lead] = -beta;
    matrix[1][1 - lead] = 1;
    lift[lead][0] = 1;
    lift[1 - lead][0] = beta;
    lift[1 - lead][1] = 1;
    return new Projection(matrix, lift, 2, 0);
  }

  private static Projection ofFactors(FactorModel model, double maturity, double period) {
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
    double[][] noise = model.covariance(period);
    ToDoubleFunction<List<Integer>> variance =
        group -> group.stream().mapToDouble(i -> noise[i][i]).sum();
    groups.sort(Comparator.comparingDouble(variance).reversed());
    // The sum stands in for the noisiest group.
    List<Integer> implied = groups.get(0);
    groups.remove(0);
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
    int spikes = (int) groups.stream().filter(group -> variance.applyAsDouble(group) == 0).count();
    return new Projection(matrix, lift, 1, spikes);
  }

  /** Returns the rows of the coordinates that have Brownian noise, and so cubic splines. */
  double[][] diffusing() {
    return Arrays.copyOf(matrix, matrix.length - spikes);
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
