package io.snell.engine.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Hermite polynomials of a normal vector η with covariance C, up to a total degree.
 *
 * <p>A term is a multi-index α, and its polynomial is He_α / α!, so that a smooth f has the
 * expansion f(y + η) = Σ ∂^α E f(y + η) · He_α(η) / α!. Terms of different degrees are orthogonal,
 * and all but the first, which is the constant, have mean zero.
 */
public final class Hermite {
  private final int dimension;
  private final int belowTopDegree;
  private final List<int[]> terms = new ArrayList<>();

  /** By term and variable, the term with that power lowered by one, or -1. */
  private final int[][] lowered;

  /** Lists the terms by rising degree; those of degree 1 are in the order of the variables. */
  public Hermite(int dimension, int degree) {
    this(dimension, degree, 0);
  }

  /**
   * Keeps only those terms of the highest degree that have at least some power of the first
   * variable.
   */
  public Hermite(int dimension, int degree, int leastFirstPower) {
    this.dimension = dimension;
    terms.add(new int[dimension]);
    for (int i = 0; i < terms.size() && degree(i) < degree; i++) {
      for (int a = 0; a < dimension; a++) {
        int[] raised = changed(terms.get(i), a, 1);
        if (indexOf(raised) < 0 && (degree(i) + 1 < degree || raised[0] >= leastFirstPower)) {
          terms.add(raised);
        }
      }
    }
    belowTopDegree = (int) IntStream.range(0, terms.size()).filter(i -> degree(i) < degree).count();
    lowered = new int[terms.size()][dimension];
    for (int i = 0; i < lowered.length; i++) {
      int[] term = terms.get(i);
      Arrays.setAll(lowered[i], a -> indexOf(changed(term, a, -1)));
    }
  }

  private static int[] changed(int[] term, int variable, int by) {
    int[] result = term.clone();
    result[variable] += by;
    return result;
  }

  private int indexOf(int[] term) {
    return IntStream.range(0, terms.size())
        .filter(i -> Arrays.equals(terms.get(i), term))
        .findFirst()
        .orElse(-1);
  }

  public List<int[]> terms() {
    return terms;
  }

  public int degree(int term) {
    return Arrays.stream(terms.get(term)).sum();
  }

  /** Returns the term that is the derivative of this one by a variable, or -1 if that is zero. */
  public int derivative(int term, int variable) {
    return lowered[term][variable];
  }

  private int leadingVariable(int term) {
    int a = 0;
    while (lowered[term][a] < 0) {
      a++;
    }
    return a;
  }

  /** Returns the number of terms below the highest degree, which are all that derivatives need. */
  public int belowTopDegree() {
    return belowTopDegree;
  }

  /** Writes the first polynomials' values by lane; the row of the constant must hold ones. */
  public void evaluate(
      double[][] covariance, double[][] eta, double[][] values, int count, int lanes) {
    for (int term = 1; term < count; term++) {
      int a = leadingVariable(term);
      int parent = lowered[term][a];
      double share = 1.0 / terms.get(term)[a];
      Lanes.setProduct(values[term], share, eta[a], values[parent], lanes);
      for (int b = 0; b < dimension; b++) {
        if (lowered[parent][b] >= 0 && covariance[a][b] != 0) {
          Lanes.add(values[term], -share * covariance[a][b], values[lowered[parent][b]], lanes);
        }
      }
    }
  }
}
