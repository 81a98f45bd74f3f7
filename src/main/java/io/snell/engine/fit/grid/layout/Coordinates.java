package io.snell.engine.fit.grid.layout;

import io.snell.engine.market.FactorModel;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Chooses the grid's coordinates in each period. The choice never affects the bounds' truth. */
public final class Coordinates {
  private Coordinates() {}

  /** Returns the projections by date, unless the payoff reads too many prices for a grid. */
  public static Optional<List<Projection>> of(PreparedProblem prepared) {
    int assets = prepared.assets();
    Underlying underlying = prepared.product().underlying();
    if (assets == 1 || prepared.market() instanceof MeanReverting) {
      return Optional.of(IndexAxes.added(prepared, new FactorAxes(prepared).byDate()));
    }
    if (underlying == Underlying.GEOMETRIC && prepared.rewards().forwards() == null) {
      return Optional.of(Collections.nCopies(prepared.dates(), ofMean(assets)));
    }
    return assets == 2 || underlying == Underlying.SPREAD
        ? Optional.of(Collections.nCopies(prepared.dates(), ofPair(prepared.model())))
        : Optional.empty();
  }

  private static Projection ofMean(int assets) {
    double[][] mean = new double[1][assets];
    double[][] ones = new double[1][assets];
    Arrays.fill(mean[0], 1.0 / assets);
    Arrays.fill(ones[0], 1);
    return new Projection(mean, Matrices.transposed(ones), 1, 0, false);
  }

  /**
   * The more volatile of the first two assets, and the other less its regression on that one. Their
   * noise is independent, which matters because splines ripple along a narrow band of noise that
   * runs across their cells.
   */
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
    return new Projection(matrix, lift, 2, 0, false);
  }
}
