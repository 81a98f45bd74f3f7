package io.snell.engine.published.regression;

import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The exact joint law of the drivers' increments and the factors' move over one step.
 *
 * <p>Under mean reversion the Brownian part ξ of the move is not a multiple of ΔW: their covariance
 * is Σᵢⱼ I(κᵢ, h). Drawing them as if it were would make the bounds those of another model.
 */
final class Transition {
  private final FactorModel model;
  private final double length;
  private final double[] decay;
  private final double[] shift;

  /** The Cholesky factor of the covariance of (ΔW, ξ). */
  private final double[][] root;

  Transition(FactorModel model, double length) {
    this.model = model;
    this.length = length;
    decay = model.decay(length);
    shift = model.shift(length);
    int brownian = model.brownianDrivers();
    int size = brownian + model.factors();
    double[][] cross = model.driftResponse(length);
    double[][] covariance = model.covariance(length);
    double[][] lowerTriangle = new double[size][size];
    IntStream.range(0, brownian).forEach(j -> lowerTriangle[j][j] = length);
    for (int i = 0; i < model.factors(); i++) {
      System.arraycopy(cross[i], 0, lowerTriangle[brownian + i], 0, brownian);
      System.arraycopy(covariance[i], 0, lowerTriangle[brownian + i], brownian, i + 1);
    }
    root = Matrices.cholesky(lowerTriangle);
  }

  double length() {
    return length;
  }

  /**
   * Draws one step in every lane.
   *
   * @param noise receives, by driver, ΔW and then the compensated counts ΔN − λh
   * @param moves receives, by factor, what {@link #apply} adds
   * @param normals overwritten
   */
  void draw(RandomStream random, double[][] noise, double[][] moves, double[] normals) {
    int brownian = model.brownianDrivers();
    for (int j = 0; j < brownian; j++) {
      Arrays.fill(noise[j], 0);
    }
    for (int i = 0; i < moves.length; i++) {
      Arrays.fill(moves[i], shift[i]);
    }
    for (int column = 0; column < root.length; column++) {
      if (root[column][column] > 0) {
        fillNormal(random, normals);
        for (int row = column; row < root.length; row++) {
          if (root[row][column] != 0) {
            double[] target = row < brownian ? noise[row] : moves[row - brownian];
            Lanes.add(target, root[row][column], normals, normals.length);
          }
        }
      }
    }
    for (int k = 0; k < model.jumps().size(); k++) {
      drawJumps(model.jumps().get(k), random, noise[brownian + k], moves);
    }
  }

  private static void fillNormal(RandomStream random, double[] normals) {
    for (int i = 0; i < normals.length; i++) {
      normals[i] = random.normal();
    }
  }

  /** Lays the lanes' steps end to end, so that the cost is one draw per jump, not one per lane. */
  private void drawJumps(JumpDriver jump, RandomStream random, double[] counts, double[][] moves) {
    double expected = jump.intensity() * length;
    Arrays.fill(counts, -expected);
    double position = random.exponential() / expected;
    while (position < counts.length) {
      int lane = (int) position;
      double age = (lane + 1 - position) * length;
      double size = jump.size().draw(random);
      counts[lane] += 1;
      for (int i = 0; i < moves.length; i++) {
        moves[i][lane] += size * jump.direction()[i] * Math.exp(-model.meanReversion()[i] * age);
      }
      position += random.exponential() / expected;
    }
  }

  /** Takes the factors to the end of the step. */
  void apply(double[][] moves, double[][] factors) {
    for (int f = 0; f < factors.length; f++) {
      double[] x = factors[f];
      double[] move = moves[f];
      double kept = decay[f];
      for (int i = 0; i < x.length; i++) {
        x[i] = kept * x[i] + move[i];
      }
    }
  }
}
