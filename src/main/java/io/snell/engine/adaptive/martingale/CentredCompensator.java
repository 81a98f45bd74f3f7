package io.snell.engine.adaptive.martingale;

import io.snell.engine.ambiguity.Region;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.List;

/**
 * A compensator that pays only for the worst model, and not for every model in the set. For one
 * thread.
 *
 * <p>Let Q̄ keep, throughout the step, the drifts and intensities q̄ that are worst for the mean
 * exposures. The increment's mean under Q̄ is known exactly. With Z the increment's integrand under
 * Q̄, any other model gains at most the mean of ∫ R(Z) ds beyond that, where the regret R(z) = g(z)
 * − q̄·z is 0 for as long as q̄ stays the worst. The integral is estimated without bias by h R(Z)
 * at a random {@link Instant}, which neither the policy nor the rival can know. So the compensator
 * is random, but E_Q (m − c) ≤ 0 for every Q, and that is all that the bounds need.
 */
final class CentredCompensator {
  /**
   * The share of K that is set against the terms for a jump's time of arrival. Their regret can
   * only be measured when a jump comes, and R(a + b) ≤ R(a) + R(b) lets it be charged on its own.
   */
  private static final double ARRIVAL_SHARE = 0.125;

  private final Setting setting;
  private final Region drift;
  private final Region intensity;
  private final int lanes;
  private final int jumps;
  private final double[] lowestIntensities;
  private final Instant instant;
  private final double[][] offsets;
  private final double[][] drifts;
  private final double[][] changes;
  private final double[][] z;
  private final double[][] jumpZ;
  private final double[] regret;
  private final double[] scratch;
  private double[][] polynomials = {};
  private double[][] soFar = {};
  private double[][] point = {};
  private double[][] gradient = {};
  private double[][] noCovariance = {};

  /** The step's and the instant's matrices in the expansion's coordinates. */
  private double[][] wholeResponse = {};

  private double[][] restResponse = {};
  private double[][] covariance = {};
  private double[][] loadings = {};
  private boolean projected;

  /**
   * Allocates for a block of lanes.
   *
   * @param offsets by Brownian driver and lane, what each hedge's integrand has beyond its
   *     expansion's; it may have no rows
   */
  CentredCompensator(Setting setting, double[][] offsets, int lanes) {
    this.setting = setting;
    this.offsets = offsets;
    this.lanes = lanes;
    drift = setting.set().drift();
    intensity = setting.set().intensity();
    jumps = intensity.dimension();
    lowestIntensities = setting.set().lowestIntensities();
    instant = new Instant(setting.model(), lanes);
    drifts = new double[drift.dimension()][lanes];
    changes = new double[jumps][lanes];
    z = new double[drift.dimension()][lanes];
    jumpZ = new double[jumps][lanes];
    regret = new double[lanes];
    scratch = new double[lanes];
  }

  void seed(long key) {
    instant.seed(key);
  }

  /** Prepares for a step whose shocks have been drawn. */
  void begin(Step step, Shocks shocks, ConditionalNormals.Drawn ends, Compensator kind) {
    projected = false;
    if (kind != Compensator.ABOVE_FITTED_WORST) {
      instant.draw(step, shocks, ends);
    }
  }

  /** Adds the compensator of the hedge that the expansion and the jump terms last described. */
  void add(
      Compensator kind,
      Step step,
      Expansion expansion,
      Hedge hedge,
      JumpTerms jumpTerms,
      double[] total) {
    boolean everyRival = kind != Compensator.ABOVE_FITTED_WORST;
    if (!projected) {
      project(step, expansion, everyRival);
    }
    double sign = kind == Compensator.ABOVE_ALL ? 1 : -1;
    if (setting.driftIsUncertain()) {
      drift.extremePoints(hedge.brownian().mean(), sign, drifts, scratch, lanes);
    }
    if (setting.intensityIsUncertain()) {
      intensity.extremePoints(hedge.poisson().mean(), sign, changes, scratch, lanes);
    }
    addMean(step, expansion, jumpTerms, total);
    if (everyRival) {
      Lanes.transform(point, restResponse, drifts, lanes);
      for (int a = 0; a < point.length; a++) {
        Lanes.add(point[a], 1, soFar[a], lanes);
      }
      Arrays.fill(regret, 0);
      if (setting.driftIsUncertain()) {
        writeBrownianIntegrand(step, expansion, jumpTerms);
        addRegret(drift, z, drifts, sign);
      }
      if (setting.intensityIsUncertain()) {
        writePoissonIntegrand(expansion, jumpTerms);
        addRegret(intensity, jumpZ, changes, sign);
        chargeArrivals(expansion, jumpTerms, sign, total);
      }
      Lanes.add(total, step.length(), regret, lanes);
    }
  }

  private void project(Step step, Expansion expansion, boolean withInstant) {
    double[][] matrix = expansion.matrix();
    if (point.length == 0) {
      polynomials = new double[expansion.hermite().terms().size()][lanes];
      Arrays.fill(polynomials[0], 1);
      soFar = new double[matrix.length][lanes];
      point = new double[matrix.length][lanes];
      gradient = new double[matrix.length][lanes];
      noCovariance = new double[matrix.length][matrix.length];
    }
    wholeResponse = Matrices.times(matrix, step.response());
    if (withInstant) {
      restResponse = Matrices.times(matrix, instant.response);
      covariance = Matrices.sandwich(matrix, instant.covariance);
      loadings = Matrices.transposed(Matrices.times(matrix, instant.loading));
      Lanes.transform(soFar, matrix, instant.noise, lanes);
    }
    projected = true;
  }

  /** Under Q̄ the noise has a mean μ, and then each Hermite polynomial has the mean μ^α / α!. */
  private void addMean(Step step, Expansion expansion, JumpTerms jumpTerms, double[] total) {
    double[][] terms = expansion.terms();
    Lanes.transform(point, wholeResponse, drifts, lanes);
    if (setting.driftIsUncertain()) {
      expansion.hermite().evaluate(noCovariance, point, polynomials, polynomials.length, lanes);
      for (int term = 1; term < polynomials.length; term++) {
        Lanes.addProduct(total, 1, terms[term - 1], polynomials[term], lanes);
      }
      for (int j = 0; j < offsets.length; j++) {
        Lanes.addProduct(total, step.length(), offsets[j], drifts[j], lanes);
      }
    }
    for (int k = 0; setting.intensityIsUncertain() && k < jumps; k++) {
      writeEffect(expansion, k, 1, scratch);
      Lanes.addProduct(total, step.length(), changes[k], scratch, lanes);
      for (int index = 0; index < jumpTerms.jumps().size(); index++) {
        Shocks.Jump jump = jumpTerms.jumps().get(index);
        double left = (1 - jump.share()) * step.length();
        total[jump.lane()] += jumpTerms.effectChange(index, k) * changes[k][jump.lane()] * left;
      }
    }
  }

  /** Writes a share of a driver's K, plus ∇K times the point. */
  private void writeEffect(Expansion expansion, int driver, double share, double[] effect) {
    int first = expansion.jumpTerm(driver);
    Lanes.set(effect, share, expansion.terms()[first], lanes);
    for (int a = 0; a < point.length; a++) {
      Lanes.addProduct(effect, 1, expansion.terms()[first + 1 + a], point[a], lanes);
    }
  }

  private void writeBrownianIntegrand(Step step, Expansion expansion, JumpTerms jumpTerms) {
    Hermite hermite = expansion.hermite();
    double[][] terms = expansion.terms();
    hermite.evaluate(covariance, point, polynomials, hermite.belowTopDegree(), lanes);
    for (int a = 0; a < point.length; a++) {
      System.arraycopy(terms[a], 0, gradient[a], 0, lanes);
      for (int term = 1 + point.length; term < polynomials.length; term++) {
        int lower = hermite.derivative(term, a);
        if (lower >= 0) {
          Lanes.addProduct(gradient[a], 1, terms[term - 1], polynomials[lower], lanes);
        }
      }
    }
    for (int k = 0; k < jumps; k++) {
      Lanes.set(scratch, (1 - instant.share) * step.length(), changes[k], lanes);
      Lanes.add(scratch, 1, instant.surprises[k], lanes);
      for (int a = 0; a < point.length; a++) {
        Lanes.addProduct(gradient[a], 1, terms[expansion.jumpTerm(k) + 1 + a], scratch, lanes);
      }
    }
    Lanes.transform(z, loadings, gradient, lanes);
    for (int j = 0; j < offsets.length; j++) {
      Lanes.add(z[j], 1, offsets[j], lanes);
    }
    List<Shocks.Jump> all = jumpTerms.jumps();
    for (int index = 0; index < all.size(); index++) {
      for (int i = 0; all.get(index).share() < instant.share && i < instant.loading.length; i++) {
        for (int j = 0; j < z.length; j++) {
          z[j][all.get(index).lane()] += jumpTerms.slopeSurprise(index, i) * instant.loading[i][j];
        }
      }
    }
  }

  private void writePoissonIntegrand(Expansion expansion, JumpTerms jumpTerms) {
    List<Shocks.Jump> all = jumpTerms.jumps();
    for (int k = 0; k < jumps; k++) {
      writeEffect(expansion, k, jumpTerms.hedgesArrivals() ? 1 - ARRIVAL_SHARE : 1, jumpZ[k]);
      for (int index = 0; index < all.size(); index++) {
        if (all.get(index).share() < instant.share) {
          jumpZ[k][all.get(index).lane()] += jumpTerms.effectChange(index, k);
        }
      }
    }
  }

  private void addRegret(Region region, double[][] integrand, double[][] kept, double sign) {
    region.addExtreme(integrand, sign, regret, scratch, lanes);
    for (int j = 0; j < kept.length; j++) {
      Lanes.addProduct(regret, -1, kept[j], integrand[j], lanes);
    }
  }

  /**
   * Jumps come at least at the lowest intensity, so these charges cover their integral over time.
   */
  private void chargeArrivals(
      Expansion expansion, JumpTerms jumpTerms, double sign, double[] total) {
    List<Shocks.Jump> all = jumpTerms.jumps();
    for (int index = 0; jumpTerms.hedgesArrivals() && index < all.size(); index++) {
      Shocks.Jump jump = all.get(index);
      double[] integrand = new double[jumps];
      double kept = 0;
      for (int k = 0; k < jumps; k++) {
        double effect = expansion.terms()[expansion.jumpTerm(k)][jump.lane()];
        double arrival = k == jump.driver() ? jumpTerms.arrival(index) : 0;
        integrand[k] = sign * (ARRIVAL_SHARE / jumps * effect + arrival);
        kept += changes[k][jump.lane()] * integrand[k];
      }
      total[jump.lane()] +=
          sign * (intensity.support(integrand) - kept) / lowestIntensities[jump.driver()];
    }
  }
}
