package io.snell.engine.ambiguity;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The convex hull of some vertices. */
record HullRegion(double[][] vertices) implements Region {

  /** Returns the hull seen from another origin. */
  HullRegion less(double[] origin) {
    double[][] moved = new double[vertices.length][origin.length];
    for (int v = 0; v < vertices.length; v++) {
      Checks.that(
          vertices[v].length == origin.length, "a scenario needs one number for each driver");
      for (int j = 0; j < origin.length; j++) {
        Checks.finite("a scenario's entry", vertices[v][j]);
        moved[v][j] = vertices[v][j] - origin[j];
      }
    }
    return new HullRegion(moved);
  }

  @Override
  public int dimension() {
    return vertices[0].length;
  }

  @Override
  public double support(double[] z) {
    return Matrices.dot(best(z), z);
  }

  @Override
  public void maximiser(double[] z, double[] q) {
    System.arraycopy(best(z), 0, q, 0, q.length);
  }

  private double[] best(double[] z) {
    double[] best = vertices[0];
    double highest = Double.NEGATIVE_INFINITY;
    for (double[] vertex : vertices) {
      double value = Matrices.dot(vertex, z);
      if (value > highest) {
        best = vertex;
        highest = value;
      }
    }
    return best;
  }

  @Override
  public double largestSquare(double[] weights) {
    return Arrays.stream(vertices)
        .mapToDouble(
            v -> IntStream.range(0, v.length).mapToDouble(j -> weights[j] * v[j] * v[j]).sum())
        .max()
        .orElseThrow();
  }

  /** Drops each vertex that another is as good as in every direction. */
  @Override
  public Centred bestPart(double[][] directions) {
    List<double[]> kept = new ArrayList<>();
    for (double[] vertex : vertices) {
      if (kept.stream().noneMatch(other -> isAsGood(other, vertex, directions))) {
        kept.removeIf(other -> isAsGood(vertex, other, directions));
        kept.add(vertex);
      }
    }
    HullRegion part = new HullRegion(kept.toArray(double[][]::new));
    double[] centre = part.middle();
    HullRegion moved = part.less(centre);
    // On a line the hull is an interval, and a box is quicker.
    return new Centred(centre, dimension() == 1 ? BoxRegion.cube(1, moved.radius()) : moved);
  }

  private static boolean isAsGood(double[] vertex, double[] other, double[][] directions) {
    return Arrays.stream(directions)
        .allMatch(z -> Matrices.dot(vertex, z) >= Matrices.dot(other, z));
  }

  /** Returns the middle of the smallest box around the hull. */
  private double[] middle() {
    return IntStream.range(0, dimension())
        .mapToObj(j -> Arrays.stream(Matrices.column(vertices, j)).summaryStatistics())
        .mapToDouble(range -> (range.getMin() + range.getMax()) / 2)
        .toArray();
  }

  @Override
  public void extremePoints(double[][] z, double sign, double[][] q, double[] scratch, int lanes) {
    double[] gain = new double[lanes];
    int[] best = new int[lanes];
    Arrays.fill(scratch, 0, lanes, Double.NEGATIVE_INFINITY);
    for (int v = 0; v < vertices.length; v++) {
      Lanes.combine(gain, vertices[v], z, lanes);
      for (int i = 0; i < lanes; i++) {
        best[i] = sign * gain[i] > scratch[i] ? v : best[i];
        scratch[i] = Math.max(scratch[i], sign * gain[i]);
      }
    }
    for (int j = 0; j < q.length; j++) {
      double[] entries = Matrices.column(vertices, j);
      for (int i = 0; i < lanes; i++) {
        q[j][i] = entries[best[i]];
      }
    }
  }

  @Override
  public void addExtreme(double[][] z, double sign, double[] sum, double[] scratch, int lanes) {
    double[] gain = new double[lanes];
    Arrays.fill(scratch, 0, lanes, Double.NEGATIVE_INFINITY);
    for (double[] vertex : vertices) {
      Lanes.combine(gain, vertex, z, lanes);
      for (int i = 0; i < lanes; i++) {
        scratch[i] = Math.max(scratch[i], sign * gain[i]);
      }
    }
    Lanes.add(sum, sign, scratch, lanes);
  }

  @Override
  public Region orthogonalTo(double[][] rows) {
    return new HullRegion(
        Arrays.stream(vertices).map(v -> Region.untouched(v, rows)).toArray(double[][]::new));
  }
}
