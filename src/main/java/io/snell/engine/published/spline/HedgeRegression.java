package io.snell.engine.published.spline;

import io.snell.engine.math.BandMatrix;
import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * The least-squares fit of targets U to γ(X) + β(X)·ΔW + β̃(X)·ΔÑ, with each function a spline on
 * one {@link Mesh}. The terms are γ and then one function per driver. With the unknowns ordered by
 * node and then by term the matrix is banded, and every target shares its factor.
 */
public final class HedgeRegression {

  /**
   * The weight, in observations, that ties the coefficients of neighbouring nodes. It settles those
   * that the sample leaves open: an empty cell, or β̃ where no path jumped.
   */
  private static final double TIE = 0.01;

  /** The same for γ. It is far smaller, since γ is fitted again at each step and a pull adds up. */
  private static final double VALUE_TIE = 1e-7;

  /** Settles the level of an exposure whose driver did not move at all. */
  private static final double ANCHOR = 1e-6 * TIE;

  private final Mesh mesh;
  private final int terms;
  private final int assets;

  /** By pair of terms, the larger first, the sums of {@link Cells#addProducts}. */
  private final double[][] products;

  /** By target and term, the sums of {@link Cells#addProjection}. */
  private final double[][] projections;

  public HedgeRegression(Mesh mesh, int terms, int targets) {
    this.mesh = mesh;
    this.terms = terms;
    assets = mesh.axes().size();
    products = new double[pair(terms, 0)][mesh.nodes() * Cells.productsPerNode(assets)];
    projections = new double[targets * terms][mesh.nodes()];
  }

  private static int pair(int term, int other) {
    int larger = Math.max(term, other);
    return larger * (larger + 1) / 2 + Math.min(term, other);
  }

  /**
   * Adds a block of paths.
   *
   * @param regressors by term and lane: ones, then the drivers' increments
   * @param targets by target and lane
   */
  public void add(Cells cells, double[][] regressors, double[][] targets) {
    for (int term = 0; term < terms; term++) {
      for (int other = 0; other <= term; other++) {
        cells.addProducts(regressors[term], regressors[other], products[pair(term, other)]);
      }
      for (int target = 0; target < targets.length; target++) {
        cells.addProjection(regressors[term], targets[target], projections[target * terms + term]);
      }
    }
  }

  /** Adds the paths that another instance has seen. */
  public void add(HedgeRegression other) {
    for (int i = 0; i < products.length; i++) {
      Lanes.add(products[i], 1, other.products[i], products[i].length);
    }
    for (int i = 0; i < projections.length; i++) {
      Lanes.add(projections[i], 1, other.projections[i], projections[i].length);
    }
  }

  /**
   * Returns the coefficients by target, term and node.
   *
   * @param observation by driver, the square of its increment on one informative path
   * @param pause called now and then
   */
  public float[][][] solve(double[] observation, Runnable pause) {
    int nodes = mesh.nodes();
    int[] corners =
        assets == 1 ? new int[] {0, 1} : new int[] {0, 1, mesh.stride(), mesh.stride() + 1};
    int farthest = corners[corners.length - 1];
    BandMatrix matrix = new BandMatrix(nodes * terms, (farthest + 1) * terms - 1);
    for (int node = 0; node + farthest < nodes; node++) {
      addCell(matrix, node, corners);
    }
    addTies(matrix, 0, VALUE_TIE);
    for (int term = 1; term < terms; term++) {
      addTies(matrix, term, TIE * observation[term - 1]);
      matrix.add(term, term, ANCHOR * observation[term - 1]);
    }
    matrix.factor(pause);

    float[][][] coefficients = new float[projections.length / terms][terms][nodes];
    double[] x = new double[nodes * terms];
    for (int target = 0; target < coefficients.length; target++) {
      int first = target * terms;
      Arrays.setAll(x, i -> projections[first + i % terms][i / terms]);
      matrix.solve(x);
      for (int i = 0; i < x.length; i++) {
        coefficients[target][i % terms][i / terms] = (float) x[i];
      }
    }
    return coefficients;
  }

  private void addCell(BandMatrix matrix, int node, int[] corners) {
    int start = node * Cells.productsPerNode(assets);
    for (int a = 0; a < corners.length; a++) {
      for (int b = 0; b < corners.length; b++) {
        int product = start + 3 * (a / 2 + b / 2) + a % 2 + b % 2;
        int row = (node + corners[a]) * terms;
        int column = (node + corners[b]) * terms;
        for (int term = 0; term < terms; term++) {
          for (int other = 0; other < terms; other++) {
            matrix.add(row + term, column + other, products[pair(term, other)][product]);
          }
        }
      }
    }
  }

  private void addTies(BandMatrix matrix, int term, double weight) {
    int stride = mesh.stride();
    int nodes = mesh.nodes();
    for (int node = 0; node < nodes; node++) {
      int unknown = node * terms + term;
      if (node + stride < nodes) {
        tie(matrix, unknown, unknown + stride * terms, weight);
      }
      if ((node + 1) % stride != 0) {
        tie(matrix, unknown, unknown + terms, weight);
      }
    }
  }

  private static void tie(BandMatrix matrix, int first, int second, double weight) {
    matrix.add(first, first, weight);
    matrix.add(second, second, weight);
    matrix.add(second, first, -weight);
  }
}
