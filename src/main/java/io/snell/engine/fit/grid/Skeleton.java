package io.snell.engine.fit.grid;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * A few vectors over the nodes that span the value on one date, and a few nodes from whose values
 * the multiples of those vectors follow at any point.
 *
 * <p>Gram–Schmidt with pivoting, on the values at a sample of points, picks twice as many nodes as
 * there will be vectors and writes every other node as a combination of them. The vectors are the
 * leading singular vectors of that table, in a norm that counts the slope from node to node,
 * because that slope decides the policy. Unlike a library's QR or SVD it stops early, so its cost
 * is linear in the nodes.
 *
 * @param vectors by component and node
 * @param picked the nodes of the skeleton
 * @param gather by component and picked node, the weight of that node's value in the component
 */
record Skeleton(double[][] vectors, int[] picked, double[][] gather) {
  /** What is left of a node below this share of the largest is lost in rounding to floats. */
  private static final double NEGLIGIBLE = 1e-7;

  /**
   * A slope counts as much as the change that it makes over this share of the range. With much
   * more, the values themselves would be left to drift.
   */
  private static final double REACH = 0.07;

  /** Returns the skeleton in which each of a few nodes is a component. */
  static Skeleton whole(int nodes) {
    double[][] identity = Matrices.identity(nodes);
    return new Skeleton(identity, IntStream.range(0, nodes).toArray(), identity);
  }

  /**
   * Returns at most {@code rank} vectors for values by point and node, which it overwrites.
   *
   * @param positions by node, rising
   */
  static Skeleton of(double[][] sample, double[] positions, int rank) {
    List<double[]> rows = new ArrayList<>();
    int[] picked = pick(sample, 2 * rank, rows);
    if (picked.length == 0) {
      return new Skeleton(new double[1][sample[0].length], picked, new double[1][0]);
    }
    double[][] table = rows.toArray(double[][]::new);
    double[][] measured = withSlopes(table, positions);
    double[][] gram = Matrices.timesTransposed(measured, measured);
    double[][] mixtures = leadingMixtures(gram, rank);
    double[][] vectors = new double[mixtures.length][positions.length];
    for (int r = 0; r < vectors.length; r++) {
      Lanes.addMixture(vectors[r], mixtures[r], table, table.length, positions.length);
    }
    double[][] gather = Matrices.timesTransposed(mixtures, gram);
    // Row k of the table is 0 at the nodes picked before the k-th, so this system is triangular.
    for (double[] weights : gather) {
      for (int k = picked.length - 1; k >= 0; k--) {
        for (int j = k + 1; j < picked.length; j++) {
          weights[k] -= weights[j] * table[k][picked[j]];
        }
        weights[k] /= table[k][picked[k]];
      }
    }
    return new Skeleton(vectors, picked, gather);
  }

  /** Picks the node with the most left, takes its direction out of all, and notes their parts. */
  private static int[] pick(double[][] sample, int most, List<double[]> rows) {
    int nodes = sample[0].length;
    double[] squares = new double[nodes];
    for (double[] point : sample) {
      Lanes.addProduct(squares, 1, point, point, nodes);
    }
    double floor = NEGLIGIBLE * NEGLIGIBLE * Arrays.stream(squares).max().orElseThrow();
    int[] picked = new int[most];
    double[] direction = new double[sample.length];
    while (rows.size() < most) {
      int pivot = 0;
      for (int node = 1; node < nodes; node++) {
        pivot = squares[node] > squares[pivot] ? node : pivot;
      }
      if (!(squares[pivot] > floor)) {
        break;
      }
      double norm = Math.sqrt(squares[pivot]);
      for (int s = 0; s < sample.length; s++) {
        direction[s] = sample[s][pivot] / norm;
      }
      double[] parts = new double[nodes];
      Lanes.addMixture(parts, direction, sample, sample.length, nodes);
      Arrays.fill(squares, 0);
      for (int s = 0; s < sample.length; s++) {
        removeAndSquare(sample[s], direction[s], parts, squares);
      }
      picked[rows.size()] = pivot;
      rows.add(parts);
    }
    return Arrays.copyOf(picked, rows.size());
  }

  private static void removeAndSquare(double[] row, double c, double[] parts, double[] squares) {
    for (int i = 0; i < row.length; i++) {
      double rest = row[i] - c * parts[i];
      row[i] = rest;
      squares[i] += rest * rest;
    }
  }

  /** Returns vectors whose lengths are the roots of ∫ (slope² + value² / reach²) of the rows. */
  private static double[][] withSlopes(double[][] rows, double[] positions) {
    int cells = positions.length - 1;
    double reach = REACH * (positions[cells] - positions[0]);
    double[][] result = new double[rows.length][2 * cells];
    for (int i = 0; i < cells; i++) {
      double root = Math.sqrt(positions[i + 1] - positions[i]);
      double slopeWeight = 1 / root;
      double valueWeight = root / (2 * reach);
      for (int k = 0; k < rows.length; k++) {
        result[k][2 * i] = (rows[k][i + 1] - rows[k][i]) * slopeWeight;
        result[k][2 * i + 1] = (rows[k][i + 1] + rows[k][i]) * valueWeight;
      }
    }
    return result;
  }

  /** Returns the leading eigenvectors of a Gram matrix, scaled to give vectors of length 1. */
  private static double[][] leadingMixtures(double[][] gram, int rank) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(gram.length, true, true);
    boolean rotates = gram.length > rank && eigen.decompose(new DMatrixRMaj(gram));
    double[][] mixtures =
        rotates
            ? IntStream.range(0, gram.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .limit(rank)
                .map(i -> eigen.getEigenVector(i).data.clone())
                .toArray(double[][]::new)
            : Arrays.copyOf(Matrices.identity(gram.length), Math.min(rank, gram.length));
    // Rounding blurs the small eigenvectors, so they are made orthogonal again.
    for (int r = 0; r < mixtures.length; r++) {
      double[] mixture = mixtures[r];
      for (int earlier = 0; earlier < r; earlier++) {
        double overlap = Matrices.dot(mixture, Matrices.times(gram, mixtures[earlier]));
        Lanes.add(mixture, -overlap, mixtures[earlier], mixture.length);
      }
      double square = Matrices.dot(mixture, Matrices.times(gram, mixture));
      Lanes.set(mixture, square > 0 ? 1 / Math.sqrt(square) : 0, mixture, mixture.length);
    }
    return mixtures;
  }
}
