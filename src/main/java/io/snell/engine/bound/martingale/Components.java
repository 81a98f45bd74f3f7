package io.snell.engine.bound.martingale;

import io.snell.engine.fit.Loadings;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;

/**
 * What a low-rank fit's components add in a period, from which each node's share is mixed. All of
 * it is linear in a node's weights, so a node gets exactly its own hedge's figures at any rank.
 */
final class Components {
  private final PreparedProblem prepared;
  private final int lanes;

  /** By component: its part of the total since the period began, and its last integrands. */
  private double[][] totals = {};

  private Integrands[] integrands = {};

  /** By row of the integrands, and by component. */
  private double[][][] sources = {};

  private double[] weights = {};

  Components(PreparedProblem prepared, int lanes) {
    this.prepared = prepared;
    this.lanes = lanes;
  }

  /** Begins a period. */
  void clear(int rank) {
    if (totals.length < rank) {
      totals = new double[rank][lanes];
      weights = new double[rank];
      integrands = new Integrands[rank];
      Arrays.setAll(integrands, r -> Integrands.allocate(prepared, lanes));
      sources = new double[integrands[0].rows().length][rank][];
      for (int r = 0; r < rank; r++) {
        double[][] rows = integrands[r].rows();
        for (int row = 0; row < rows.length; row++) {
          sources[row][r] = rows[row];
        }
      }
    }
    Lanes.clear(totals, lanes);
  }

  double[] total(int component) {
    return totals[component];
  }

  Integrands integrands(int component) {
    return integrands[component];
  }

  /** Writes the {@link Integrands#rows rows} of a node's integrands. */
  void mixIntegrands(Loadings loadings, int node, double[][] rows) {
    loadings.at(node, 0, weights);
    for (int row = 0; row < rows.length; row++) {
      Lanes.mix(rows[row], weights, sources[row], loadings.rank(), lanes);
    }
  }

  void addTotal(Loadings loadings, int node, double[] total) {
    loadings.at(node, 0, weights);
    Lanes.addMixture(total, weights, totals, loadings.rank(), lanes);
  }
}
