package io.snell.engine.market.filter;

import org.apache.commons.math3.special.Erf;

/**
 * Splits an innovation e, the price less its forecast, between normal noise of variance f and the
 * arrivals of a step, by Bayes' rule.
 *
 * <p>An exponential amount of mean s makes e more likely than no jump does by the factor M(z) √f /
 * s, where z = (e − f / s) / √f and M is the {@link MillsRatio}. Given e, the amount is then N(e −
 * f / s, f) cut off at 0. A normal amount is conditioned as in any Kalman filter.
 */
final class Surprise {
  private static final double LOG_ROOT_TWO_PI = Math.log(MillsRatio.ROOT_TWO_PI);

  /** The smallest tail that survives subtraction from 1; its normal score is about 8. */
  private static final double SMALLEST_TAIL = 1e-15;

  /** By arrival: its chance, and the first two moments of its amount if it happened. */
  final double[] chance;

  final double[] mean;
  final double[] secondMoment;

  /** By arrival, the logarithm of a factor of its likelihood that could overflow. */
  private final double[] exponent;

  double chanceOfNone;
  double logDensity;

  Surprise(int arrivals) {
    chance = new double[arrivals];
    mean = new double[arrivals];
    secondMoment = new double[arrivals];
    exponent = new double[arrivals];
  }

  /** Fills the fields for one innovation. */
  void weigh(FilterStep step, double e, double f) {
    Arrival[] arrivals = step.arrivals;
    double deviation = Math.sqrt(f);
    double score = e / deviation;
    double largest = 0;
    for (int j = 0; j < arrivals.length; j++) {
      if (arrivals[j].exponential()) {
        exponential(j, arrivals[j], score, deviation);
      } else {
        normal(j, arrivals[j], e, f);
      }
      largest = exponent[j] > largest ? exponent[j] : largest;
    }
    double none = largest == 0 ? 1 : Math.exp(-largest);
    double total = none;
    for (int j = 0; j < arrivals.length; j++) {
      chance[j] *= exponent[j] == largest ? 1 : Math.exp(exponent[j] - largest);
      total += chance[j];
    }
    for (int j = 0; j < arrivals.length; j++) {
      chance[j] /= total;
    }
    chanceOfNone = none / total;
    logDensity =
        Math.log(total / deviation)
            + (largest - score * score / 2)
            + (step.logChanceOfNone - LOG_ROOT_TWO_PI);
  }

  private void exponential(int j, Arrival arrival, double score, double deviation) {
    double sign = arrival.mean() < 0 ? -1 : 1;
    double narrowness = deviation / Math.abs(arrival.mean());
    double z = sign * score - narrowness;
    boolean far = z > MillsRatio.HIGHEST;
    double ratio = far ? MillsRatio.ROOT_TWO_PI : MillsRatio.at(z);
    double cutMean = far ? z : z + 1 / ratio;
    chance[j] = arrival.odds() * narrowness * ratio;
    exponent[j] = far ? z * z / 2 : 0;
    mean[j] = sign * deviation * cutMean;
    secondMoment[j] = deviation * deviation * (1 + z * cutMean);
  }

  private void normal(int j, Arrival arrival, double e, double f) {
    double total = f + arrival.variance();
    double rest = e - arrival.mean();
    chance[j] = arrival.odds() * Math.sqrt(f / total);
    exponent[j] = (e * e / f - rest * rest / total) / 2;
    mean[j] = arrival.mean() + rest * arrival.variance() / total;
    secondMoment[j] = mean[j] * mean[j] + f * arrival.variance() / total;
  }

  /** Returns the standard normal number that is exceeded as often as the innovation is. */
  static double normalScore(FilterStep step, double e, double f) {
    double deviation = Math.sqrt(f);
    double score = e / deviation;
    if (step.arrivals.length == 0) {
      return score;
    }
    double below = MillsRatio.distribution(score);
    for (Arrival arrival : step.arrivals) {
      below += arrival.odds() * distribution(arrival, score, deviation);
    }
    double chance = below * Math.exp(step.logChanceOfNone);
    double within = Math.max(SMALLEST_TAIL, Math.min(1 - SMALLEST_TAIL, chance));
    return Math.sqrt(2) * Erf.erfInv(2 * within - 1);
  }

  /** The chance of a lower innovation, given an arrival. */
  private static double distribution(Arrival arrival, double score, double deviation) {
    if (!arrival.exponential()) {
      return MillsRatio.distribution(
          (score * deviation - arrival.mean())
              / Math.sqrt(deviation * deviation + arrival.variance()));
    }
    double sign = Math.signum(arrival.mean());
    double narrowness = deviation / Math.abs(arrival.mean());
    double z = sign * score - narrowness;
    double carriedOver =
        z > MillsRatio.HIGHEST
            ? Math.exp(narrowness * (narrowness / 2 - sign * score))
            : MillsRatio.density(score) * MillsRatio.at(z);
    return MillsRatio.distribution(score) - sign * carriedOver;
  }
}
