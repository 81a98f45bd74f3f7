package io.snell.engine.ambiguity;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The convex hull of some vertices.
 *
 * <p>With b the best vertex for the mean exposure, support(Z) ≤ b·Z + Σ ((v − b)·Z)⁺ over the other
 * vertices v. The compensator bounds each positive part through X⁺ = (X + |X|) / 2 and the {@link
 * Horizon}. Where Z fluctuates more than it leans one way, the compensator of the smallest ball
 * around the hull is sharper, so the smaller of the two is taken.
 */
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
  public boolean readsMeans() {
    return true;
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
    // On a line the hull is an interval, and a box has the sharper compensator.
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
  public void addExtreme(double[][] z, double sign, double[] sum, double[] scratch, int lanes) {
    double[] lane = new double[z.length];
    for (int i = 0; i < lanes; i++) {
      for (int j = 0; j < lane.length; j++) {
        lane[j] = sign * z[j][i];
      }
      sum[i] += sign * support(lane);
    }
  }

  @Override
  public void addCompensator(
      Exposure exposure, double sign, Horizon horizon, double[] sum, double[] scratch, int lanes) {
    double[] mean = new double[dimension()];
    double radius = radius();
    for (int i = 0; i < lanes; i++) {
      exposure.meanOf(i, sign, mean);
      double fluctuation = exposure.fluctuation(i, horizon.length());
      double[] best = best(mean);
      double top = Matrices.dot(best, mean);
      double byVertex = horizon.bias() * Math.sqrt(Matrices.dot(best, best) * fluctuation);
      for (double[] rival : vertices) {
        double distance = 0;
        for (int j = 0; j < mean.length; j++) {
          distance += (rival[j] - best[j]) * (rival[j] - best[j]);
        }
        double lead = Matrices.dot(rival, mean) - top;
        double wobble = distance * fluctuation;
        double signed = lead + horizon.bias() * Math.sqrt(wobble);
        double absolute = horizon.gain() * Math.sqrt(lead * lead / horizon.length() + wobble);
        byVertex += (signed + absolute) / 2;
      }
      double energy = Matrices.dot(mean, mean) / horizon.length() + fluctuation;
      sum[i] += Math.min(top + byVertex, radius * horizon.gain() * Math.sqrt(energy));
    }
  }
}
