package io.snell.engine.ambiguity;

import java.util.Arrays;

/** A compact convex set of drifts, or of changes of intensity. */
public sealed interface Region permits BallRegion, BallSlice, BoxRegion, HullRegion {

  int dimension();

  /** Returns the largest q·z over the set. */
  double support(double[] z);

  /** Writes a q of the set that makes q·z largest. */
  void maximiser(double[] z, double[] q);

  /**
   * Writes in each lane a q of the set that makes sign · q·z largest.
   *
   * @param z by coordinate and lane
   * @param scratch overwritten
   */
  void extremePoints(double[][] z, double sign, double[][] q, double[] scratch, int lanes);

  /** Returns the largest Σ wⱼ qⱼ² over the set. */
  double largestSquare(double[] weights);

  /** Returns the largest |qⱼ| over the set. */
  default double reach(int coordinate) {
    double[] weights = new double[dimension()];
    weights[coordinate] = 1;
    return Math.sqrt(largestSquare(weights));
  }

  /** Returns the largest |q| over the set. */
  default double radius() {
    double[] weights = new double[dimension()];
    Arrays.fill(weights, 1);
    return Math.sqrt(largestSquare(weights));
  }

  /** Returns whether each coordinate is chosen on its own. */
  default boolean isBox() {
    return false;
  }

  /**
   * Returns what is left if q·z must be 0 for each of some rows z. A box or a hull has the
   * coordinates that the rows touch set to 0, so the rows must span those.
   */
  Region orthogonalTo(double[][] rows);

  /** Returns a vector with 0 in every coordinate that some row touches. */
  static double[] untouched(double[] vector, double[][] rows) {
    double[] left = vector.clone();
    Arrays.setAll(left, j -> Arrays.stream(rows).allMatch(row -> row[j] == 0) ? left[j] : 0);
    return left;
  }

  /** A set, as its middle and the distances from there. */
  record Centred(double[] centre, Region around) {}

  /**
   * Returns a part of the set on which q·z is as large as on all of it, for every z that is a sum
   * of positive multiples of some directions.
   */
  Centred bestPart(double[][] directions);

  /**
   * Adds sign · support(sign · z) in each lane: the supremum of q·z for +1, the infimum for -1.
   *
   * @param z by coordinate and lane
   * @param scratch overwritten
   */
  void addExtreme(double[][] z, double sign, double[] sum, double[] scratch, int lanes);
}
