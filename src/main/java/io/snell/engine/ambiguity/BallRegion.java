package io.snell.engine.ambiguity;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;

/** The vectors no longer than a radius δ. */
record BallRegion(int dimension, double size) implements Region {
  BallRegion {
    Checks.notNegative("radius", size);
  }

  @Override
  public double support(double[] z) {
    return size * Math.sqrt(Matrices.dot(z, z));
  }

  @Override
  public void maximiser(double[] z, double[] q) {
    double norm = Math.sqrt(Matrices.dot(z, z));
    for (int j = 0; j < dimension; j++) {
      // Squares of shorter vectors underflow, and the quotient could then leave the ball.
      q[j] = norm > 1e-140 ? size * (z[j] / norm) : 0;
    }
  }

  @Override
  public void extremePoints(double[][] z, double sign, double[][] q, double[] scratch, int lanes) {
    Lanes.dot(scratch, z, z, lanes);
    for (int j = 0; j < dimension; j++) {
      Lanes.setNormalised(q[j], sign * size, z[j], scratch, lanes);
    }
  }

  /** If all directions are the same, one point is the best. */
  @Override
  public Centred bestPart(double[][] directions) {
    double[][] moving =
        Arrays.stream(directions).filter(z -> Matrices.dot(z, z) > 0).toArray(double[][]::new);
    double[] centre = new double[dimension];
    if (!Arrays.stream(moving).allMatch(z -> Arrays.equals(z, moving[0]))) {
      return new Centred(centre, this);
    }
    if (moving.length > 0) {
      maximiser(moving[0], centre);
    }
    return new Centred(centre, BoxRegion.cube(dimension, 0));
  }

  @Override
  public double largestSquare(double[] weights) {
    return size * size * Arrays.stream(weights).max().orElse(0);
  }

  @Override
  public void addExtreme(double[][] z, double sign, double[] sum, double[] scratch, int lanes) {
    Arrays.fill(scratch, 0, lanes, 0);
    for (double[] coordinate : z) {
      Lanes.addProduct(scratch, 1, coordinate, coordinate, lanes);
    }
    Lanes.addRoot(sum, sign * size, scratch, lanes);
  }

  @Override
  public Region orthogonalTo(double[][] rows) {
    return BallSlice.of(Matrices.identity(dimension), size, rows);
  }
}
