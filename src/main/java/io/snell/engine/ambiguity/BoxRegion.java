package io.snell.engine.ambiguity;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The vectors with |qⱼ| ≤ δⱼ. */
record BoxRegion(double[] radii) implements Region {

  static BoxRegion cube(int dimension, double radius) {
    Checks.notNegative("radius", radius);
    double[] radii = new double[dimension];
    Arrays.fill(radii, radius);
    return new BoxRegion(radii);
  }

  @Override
  public int dimension() {
    return radii.length;
  }

  @Override
  public boolean isBox() {
    return true;
  }

  @Override
  public double support(double[] z) {
    double sum = 0;
    for (int j = 0; j < radii.length; j++) {
      sum += radii[j] * Math.abs(z[j]);
    }
    return sum;
  }

  @Override
  public void maximiser(double[] z, double[] q) {
    for (int j = 0; j < radii.length; j++) {
      q[j] = z[j] > 0 ? radii[j] : z[j] < 0 ? -radii[j] : 0;
    }
  }

  @Override
  public void extremePoints(double[][] z, double sign, double[][] q, double[] scratch, int lanes) {
    for (int j = 0; j < radii.length; j++) {
      Lanes.setProduct(scratch, 1, z[j], z[j], lanes);
      Lanes.setNormalised(q[j], sign * radii[j], z[j], scratch, lanes);
    }
  }

  /** A coordinate in which no two directions differ in sign is fixed at one end. */
  @Override
  public Centred bestPart(double[][] directions) {
    double[] centre = new double[radii.length];
    double[] left = new double[radii.length];
    for (int j = 0; j < radii.length; j++) {
      double[] entries = Matrices.column(directions, j);
      boolean up = Arrays.stream(entries).anyMatch(entry -> entry > 0);
      boolean down = Arrays.stream(entries).anyMatch(entry -> entry < 0);
      centre[j] = up == down ? 0 : up ? radii[j] : -radii[j];
      left[j] = up && down ? radii[j] : 0;
    }
    return new Centred(centre, new BoxRegion(left));
  }

  @Override
  public double largestSquare(double[] weights) {
    return IntStream.range(0, radii.length)
        .mapToDouble(j -> weights[j] * radii[j] * radii[j])
        .sum();
  }

  @Override
  public void addExtreme(double[][] z, double sign, double[] sum, double[] scratch, int lanes) {
    for (int j = 0; j < radii.length; j++) {
      Lanes.addAbsolute(sum, sign * radii[j], z[j], lanes);
    }
  }

  @Override
  public Region orthogonalTo(double[][] rows) {
    return new BoxRegion(Region.untouched(radii, rows));
  }
}
