package io.snell.engine.ambiguity;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The part of a ball that lies in a subspace.
 *
 * @param basis orthonormal rows that span the subspace
 * @param within the same set, in their coordinates
 */
record BallSlice(double[][] basis, BallRegion within) implements Region {
  /** A vector with less than this share of its length outside a subspace lies in it. */
  private static final double ROUNDING = 1e-9;

  /** Returns the vectors up to a length that some orthonormal rows span, and others leave at 0. */
  static Region of(double[][] spanning, double size, double[][] rows) {
    List<double[]> found = new ArrayList<>();
    extend(found, rows);
    int barred = found.size();
    extend(found, spanning);
    double[][] basis = found.subList(barred, found.size()).toArray(double[][]::new);
    if (basis.length == 0) {
      return BoxRegion.cube(rows[0].length, 0);
    }
    boolean oneAxis = basis.length == 1 && Arrays.stream(basis[0]).filter(x -> x != 0).count() == 1;
    return oneAxis
        ? new BoxRegion(Arrays.stream(basis[0]).map(x -> size * Math.abs(x)).toArray())
        : new BallSlice(basis, new BallRegion(basis.length, size));
  }

  /** Gram and Schmidt's method, with the second pass that keeps it accurate. */
  private static void extend(List<double[]> orthonormal, double[][] vectors) {
    for (double[] vector : vectors) {
      double[] rest = vector.clone();
      for (int pass = 0; pass < 2; pass++) {
        orthonormal.forEach(unit -> Lanes.add(rest, -Matrices.dot(unit, rest), unit, rest.length));
      }
      if (length(rest) > ROUNDING * length(vector)) {
        Lanes.set(rest, 1 / length(rest), rest, rest.length);
        orthonormal.add(rest);
      }
    }
  }

  private static double length(double[] vector) {
    return Math.sqrt(Matrices.dot(vector, vector));
  }

  @Override
  public int dimension() {
    return basis[0].length;
  }

  @Override
  public double support(double[] z) {
    return within.support(Matrices.times(basis, z));
  }

  @Override
  public void maximiser(double[] z, double[] q) {
    double[] best = new double[basis.length];
    within.maximiser(Matrices.times(basis, z), best);
    Lanes.combine(q, best, basis, dimension());
  }

  @Override
  public void extremePoints(double[][] z, double sign, double[][] q, double[] scratch, int lanes) {
    double[][] best = new double[basis.length][lanes];
    within.extremePoints(projected(z, lanes), sign, best, scratch, lanes);
    Lanes.transform(q, Matrices.transposed(basis), best, lanes);
  }

  @Override
  public void addExtreme(double[][] z, double sign, double[] sum, double[] scratch, int lanes) {
    within.addExtreme(projected(z, lanes), sign, sum, scratch, lanes);
  }

  private double[][] projected(double[][] z, int lanes) {
    double[][] projected = new double[basis.length][lanes];
    Lanes.transform(projected, basis, z, lanes);
    return projected;
  }

  /** This is exact for equal weights and for a single one, and otherwise errs upwards. */
  @Override
  public double largestSquare(double[] weights) {
    double trace =
        Arrays.stream(basis).mapToDouble(b -> Matrices.dot(Matrices.scaled(b, weights), b)).sum();
    return Math.min(within.largestSquare(weights), within.size() * within.size() * trace);
  }

  @Override
  public Centred bestPart(double[][] directions) {
    List<double[]> inside = new ArrayList<>();
    for (double[] direction : directions) {
      double[] part = Matrices.times(basis, direction);
      double length = length(part);
      if (length > ROUNDING * length(direction)) {
        inside.add(Arrays.stream(part).map(entry -> entry / length).toArray());
      }
    }
    Centred best = within.bestPart(inside.toArray(double[][]::new));
    return new Centred(
        Matrices.times(Matrices.transposed(basis), best.centre()),
        best.around().radius() > 0 ? this : BoxRegion.cube(dimension(), 0));
  }

  @Override
  public Region orthogonalTo(double[][] rows) {
    double[][] inside = Matrices.times(Matrices.timesTransposed(rows, basis), basis);
    return of(basis, within.size(), inside);
  }
}
