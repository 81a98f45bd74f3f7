package io.snell.engine.bound.martingale;

import io.snell.engine.fit.Expansion;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.market.Copies;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of a compensator that is linear in the fit. For one thread.
 *
 * <p>Let Q̄ keep any drifts and intensities q̄ throughout the step. The increment's mean under Q̄
 * is known exactly. With Z its integrand under Q̄, a model Q gains E_Q ∫ (q − q̄)·Z ds beyond that.
 * The integral is estimated without bias at a random {@link RandomInstant}, which neither the
 * policy nor the rival can know. So c = E_Q̄ m − h q̄·Z + h g(Z) is random, but E_Q (m − c) ≤ 0 for
 * every Q, and that is all that the bounds need. The last term is the {@link RivalGain}. It nearly
 * cancels the one before if q̄ is the worst model, and then c has hardly any noise.
 */
final class Centring {
  private final PreparedProblem prepared;
  private final int lanes;
  private final int jumps;
  private final RandomInstant instant;

  /** By driver and lane, q̄. */
  final double[][] drifts;

  final double[][] changes;
  private final double[] scratch;
  private double[][] soFar = {};
  private double[][] mean = {};
  private double[][] point = {};
  private double[][] gradient = {};

  /** In the expansion's coordinates, the step's response to a drift, and its loadings by speed. */
  private double[][] wholeResponse = {};

  private double[][][] loadings = {};
  private double[][][] exposures = {};

  /** By two coordinates and lane, the covariance of the noise so far, if the expansion reads it. */
  private double[][][] covariance = {};

  private boolean projected;

  Centring(PreparedProblem prepared, int lanes) {
    this.prepared = prepared;
    this.lanes = lanes;
    jumps = prepared.model().jumps().size();
    // Copies have noise in some steps, so the instant needs room for them.
    Copies copies = prepared.market().copies();
    double[] gains = new double[copies.count()];
    Arrays.fill(gains, 1);
    instant = new RandomInstant(copies.following(prepared.model(), gains), lanes);
    drifts = new double[prepared.model().brownianDrivers()][lanes];
    changes = new double[jumps][lanes];
    scratch = new double[lanes];
  }

  void seed(long key) {
    instant.seed(key);
  }

  /** Prepares for a step whose shocks have been drawn. */
  void begin(Step step, Shocks shocks, ConditionalNormals.Drawn ends) {
    projected = false;
    instant.draw(step, shocks, ends);
  }

  /** Takes for q̄ the model that is best or worst for a hedge's mean exposures. */
  void centreOn(Increment hedge, double sign) {
    if (prepared.driftIsUncertain()) {
      prepared.set().drift().extremePoints(hedge.brownian(), sign, drifts, scratch, lanes);
    }
    if (prepared.intensityIsUncertain()) {
      prepared.set().intensity().extremePoints(hedge.poisson(), sign, changes, scratch, lanes);
    }
  }

  /** Takes for q̄ the model of a bet, or the reference model if there is none. */
  void centreOn(@Nullable EntropyBet bet) {
    if (bet == null) {
      Lanes.clear(drifts, lanes);
      Lanes.clear(changes, lanes);
    } else {
      bet.writeModel(drifts, changes);
    }
  }

  /** Adds E_Q̄ m − h q̄·Z to the total, and writes h Z. */
  void measure(Step step, Expansion expansion, Integrands integrands, double[] total) {
    if (!projected) {
      project(step, expansion);
    }
    Lanes.transform(mean, wholeResponse, drifts, lanes);
    for (int a = 0; a < point.length; a++) {
      System.arraycopy(soFar[a], 0, point[a], 0, lanes);
      for (int p = 0; p < loadings.length; p++) {
        Lanes.combine(scratch, loadings[p][a], drifts, lanes);
        Lanes.addProduct(point[a], 1, instant.reach[p], scratch, lanes);
      }
    }
    if (prepared.driftIsUncertain()) {
      expansion.addMean(mean, total);
      writeBrownian(step, expansion, integrands.brownian());
      for (int j = 0; j < drifts.length; j++) {
        Lanes.addProduct(total, -1, drifts[j], integrands.brownian()[j], lanes);
      }
    }
    double length = step.length();
    for (int k = 0; k < integrands.effects().length; k++) {
      double[] swing = integrands.swings()[k];
      Lanes.set(integrands.effects()[k], length, expansion.effect(k), lanes);
      Lanes.dot(swing, expansion.effectGradient(k), point, lanes);
      Lanes.set(swing, length, swing, lanes);
      // K itself cancels between the mean and the integrand.
      Lanes.dot(scratch, expansion.effectGradient(k), mean, lanes);
      Lanes.addProduct(total, length, changes[k], scratch, lanes);
      Lanes.addProduct(total, -1, changes[k], swing, lanes);
    }
  }

  private void project(Step step, Expansion expansion) {
    double[][] matrix = expansion.matrix();
    if (point.length == 0) {
      soFar = new double[matrix.length][lanes];
      mean = new double[matrix.length][lanes];
      point = new double[matrix.length][lanes];
      gradient = new double[matrix.length][lanes];
      int size = expansion.isCubic() && prepared.driftIsUncertain() ? matrix.length : 0;
      covariance = new double[size][size][lanes];
    }
    wholeResponse = Matrices.times(matrix, step.response());
    loadings = instant.loadings(matrix, step);
    exposures = Arrays.stream(loadings).map(Matrices::transposed).toArray(double[][][]::new);
    for (int a = 0; a < covariance.length; a++) {
      for (int b = 0; b <= a; b++) {
        Arrays.fill(covariance[a][b], 0);
        for (int p = 0; p < loadings.length; p++) {
          for (int q = 0; q < loadings.length; q++) {
            double rate = Matrices.dot(loadings[p][a], loadings[q][b]);
            Lanes.add(covariance[a][b], rate, instant.gathered[p][q], lanes);
          }
        }
        covariance[b][a] = covariance[a][b];
      }
    }
    Lanes.transform(soFar, matrix, instant.noise, lanes);
    projected = true;
  }

  private void writeBrownian(Step step, Expansion expansion, double[][] z) {
    expansion.writeGradient(covariance, point, gradient);
    for (int k = 0; k < jumps; k++) {
      Lanes.setProduct(scratch, step.length(), instant.rest, changes[k], lanes);
      Lanes.add(scratch, 1, instant.surprises[k], lanes);
      for (int a = 0; a < point.length; a++) {
        Lanes.addProduct(gradient[a], 1, expansion.effectGradient(k)[a], scratch, lanes);
      }
    }
    for (int j = 0; j < z.length; j++) {
      Arrays.fill(z[j], 0);
      for (int p = 0; p < exposures.length; p++) {
        Lanes.combine(scratch, exposures[p][j], gradient, lanes);
        Lanes.addProduct(z[j], step.length(), instant.kept[p], scratch, lanes);
      }
    }
  }

  /** Does what {@link #measure} does for the jump terms that were last settled. */
  void addJumps(Step step, JumpTerms terms, Integrands integrands, double[] total) {
    double length = step.length();
    double[][] loading = step.model().loading();
    for (int index = 0; index < terms.jumps().size(); index++) {
      Shocks.Jump jump = terms.jumps().get(index);
      int lane = jump.lane();
      boolean past = jump.share() < instant.share[lane];
      for (int j = 0; past && j < integrands.brownian().length; j++) {
        double slope = 0;
        for (int i = 0; i < loading.length; i++) {
          slope += length * terms.slopeSurprise(index, i) * instant.kept(i, lane) * loading[i][j];
        }
        integrands.brownian()[j][lane] += slope;
        total[lane] -= drifts[j][lane] * slope;
      }
      for (int k = 0; k < integrands.swings().length; k++) {
        double change = length * terms.effectChange(index, k);
        integrands.swings()[k][lane] += past ? change : 0;
        total[lane] += changes[k][lane] * change * (1 - jump.share() - (past ? 1 : 0));
      }
    }
  }
}
