package io.snell.engine.ambiguity;

import java.util.Arrays;

/** A compact convex set of drifts, or of changes of intensity. */
public sealed interface Region permits BallRegion, BoxRegion, HullRegion {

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
  default void extremePoints(double[][] z, double sign, double[][] q, double[] scratch, int lanes) {
    double[] direction = new double[z.length];
    double[] point = new double[z.length];
    for (int i = 0; i < lanes; i++) {
      for (int j = 0; j < z.length; j++) {
        direction[j] = sign * z[j][i];
      }
      maximiser(direction, point);
      for (int j = 0; j < z.length; j++) {
        q[j][i] = point[j];
      }
    }
  }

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

  /** Returns whether the compensator reads each driver's energy, and not only their sum. */
  default boolean readsEachEnergy() {
    return false;
  }

  /** Returns whether the compensator reads the mean exposures as well as the energies. */
  default boolean readsMeans() {
    return false;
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

  /**
   * Adds in each lane a compensator: a number at least E_Q ∫ support(sign · Z) ds for every rival
   * model Q. It exceeds the smallest such number by O(h²).
   *
   * @param scratch overwritten
   */
  void addCompensator(
      Exposure exposure, double sign, Horizon horizon, double[] sum, double[] scratch, int lanes);
}
