package io.snell.engine.bound;

import io.snell.engine.math.Halves;
import io.snell.engine.math.Moments;
import java.util.Arrays;

/**
 * Turns draws of X = Y − a log L, under the model whose density is L, into draws whose mean is at
 * least that of Y under any rival model, less a times that rival's entropy H.
 *
 * <p>For any b, E_Q Y − a H ≤ b + a · E [exp((Y − b) / a) − 1] under the reference model, and that
 * is b + a · E [exp((X − b) / a) − 1] under L. It is an equality if X is constant and the rival is
 * L. An {@link io.snell.engine.adaptive.martingale.EntropyBet} makes it nearly so.
 *
 * <p>One wild path would swamp an exponential. So a part e is first taken off Y and bounded through
 * E D² ≤ A², as E_Q e ≤ μ A² / 2 + E e² / 2μ. Any e is allowed, and the best one leaves a value
 * that grows only as the square of Y. Both b and μ must come from other paths than those that they
 * are applied to.
 *
 * @param size a
 * @param squaredNorm A²
 * @param centre b
 * @param guard μ / a
 */
record EntropyBound(double size, double squaredNorm, double centre, double guard) {
  /** The guard may cost about this share of what the noise adds to the bound. */
  private static final double GUARD_COST = 0.3;

  /** Where a few paths carry the variance, others that are wilder still must be expected. */
  private static final double PER_TAILS = 8;

  private static final double LEAST_GUARD = 1e-9;

  /** The centre is found in so many rounds, from at most so many paths. */
  private static final int ROUNDS = 3;

  private static final int MOST_PATHS = 4096;

  /**
   * Moves independent draws of X = Y − a log L outwards. Each half takes b and μ from the other.
   *
   * @param leverage k for an upper bound, or −k for the mirror image
   */
  static double[] outwards(double[] sample, double[] logDensities, double size, double leverage) {
    double sign = Math.signum(leverage);
    double[] turned = Arrays.stream(sample).map(x -> sign * x).toArray();
    return Halves.crossFitted(
        sample.length,
        half -> {
          EntropyBound bound =
              fittedTo(Halves.of(turned, half), Halves.of(logDensities, half), size, leverage);
          return i -> sign * bound.applyTo(turned[i], logDensities[i]);
        });
  }

  /** Returns about the best b and μ for a sample. */
  private static EntropyBound fittedTo(
      double[] sample, double[] logDensities, double size, double leverage) {
    Moments moments = Moments.of(sample);
    double tails = 1 + PER_TAILS * Math.sqrt(Math.max(moments.kurtosis() - 3, 0) / sample.length);
    double guard = GUARD_COST * tails * Math.pow(moments.deviation() / (size * leverage), 2);
    EntropyBound bound =
        new EntropyBound(
            size,
            1 + leverage * leverage,
            moments.mean(),
            Math.max(guard, LEAST_GUARD / (1 + leverage * leverage)));
    for (int round = 0; round < ROUNDS; round++) {
      bound = bound.recentred(sample, logDensities);
    }
    return bound;
  }

  /** At the best b, the density of the rival that the bound allows for has the mean 1. */
  private EntropyBound recentred(double[] sample, double[] logDensities) {
    int paths = Math.min(sample.length, MOST_PATHS);
    double rival = 0;
    for (int i = 0; i < paths; i++) {
      double power = (sample[i] - centre) / size;
      rival += Math.exp(power - tail(power + logDensities[i])) / paths;
    }
    return new EntropyBound(size, squaredNorm, centre + size * Math.log(rival), guard);
  }

  double applyTo(double x, double logDensity) {
    double power = (x - centre) / size;
    double tail = tail(power + logDensity);
    double guarded = (tail * tail * Math.exp(-logDensity) / guard + guard * squaredNorm) / 2;
    return centre + size * (Math.expm1(power - tail) + guarded);
  }

  /** Returns about the best e / a, which solves w exp(w) = guard · exp(power). */
  private double tail(double power) {
    double log = power + Math.log(guard);
    double soft = log > 30 ? log : Math.log1p(Math.exp(log));
    double rough = soft * (1 - Math.log1p(soft) / (2 + soft));
    // A step of Newton's method keeps exp(power − w) from growing faster than it should.
    return rough > 1 ? rough * (1 + log - Math.log(rough)) / (1 + rough) : rough;
  }
}
