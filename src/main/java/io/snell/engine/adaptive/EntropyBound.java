package io.snell.engine.adaptive;

/**
 * Turns draws of Y under the reference model into draws whose mean is at least that of Y under any
 * rival model, less a times that rival's entropy H.
 *
 * <p>For any b, E_Q Y − a H ≤ b + a · E [exp((Y − b) / a) − 1], with equality if Y is a times the
 * rival's log density. An {@link io.snell.engine.adaptive.martingale.Underhedge} makes it nearly
 * so. The 1 is replaced by that density L, which has the same mean and cancels most of the noise.
 *
 * <p>One wild path would swamp an exponential. So a part e is first taken off Y and bounded through
 * E D² ≤ A², as E_Q e ≤ μ A² / 2 + E e² / 2μ. Any e is allowed, and the best one leaves a value
 * that grows only as the square of Y.
 *
 * @param size a
 * @param squaredNorm A²
 * @param centre b, which must come from other paths than those that it is applied to
 */
record EntropyBound(double size, double squaredNorm, double centre) {
  /** μ A² as a share of a. The square then takes over about four times a above the centre. */
  private static final double TAIL_SHARE = 0.02;

  /** Returns about the best b for a sample of X = Y − a log L, given log L. */
  static EntropyBound fittedTo(
      double[] sample, double[] logDensities, double size, double leverage) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < sample.length; i++) {
      double weight = Math.exp(logDensities[i]);
      sum += weight * sample[i];
      weights += weight;
    }
    return new EntropyBound(size, 1 + leverage * leverage, sum / weights - TAIL_SHARE * size);
  }

  double applyTo(double x, double logDensity) {
    double share = TAIL_SHARE / squaredNorm;
    double power = (x - centre) / size + logDensity;
    double tail = lambert(power + Math.log(share));
    return centre
        + size
            * (Math.exp(power - tail)
                - Math.exp(logDensity)
                + tail * tail / (2 * share)
                + TAIL_SHARE / 2);
  }

  /** Returns about the w for which w exp(w) = exp(power). */
  private static double lambert(double power) {
    double soft = power > 30 ? power : Math.log1p(Math.exp(power));
    return soft * (1 - Math.log1p(soft) / (2 + soft));
  }
}
