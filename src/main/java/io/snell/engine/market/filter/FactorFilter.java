package io.snell.engine.market.filter;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows the law of the factors through a series of prices, each of which shows their weighted sum
 * exactly.
 *
 * <p>Without jumps this is the Kalman filter, and exact. Let m and P be the forecast's mean and
 * covariance, w the weights, f = wᵀPw, K = Pw / f the gain and e the innovation. If jumps added an
 * amount U to factor k, the factors are normal with mean m + K e + U (1ₖ − K) and covariance P − f
 * K Kᵀ. {@link Surprise} gives the law of U. The filter keeps the mean and covariance of that
 * mixture, and goes on as if it were normal.
 */
public final class FactorFilter {
  /** Lets a price move although every volatility is 0; one factor then takes the move. */
  private static final double LEAST_VARIANCE = 1e-14;

  final int size;
  final double[] mean;

  /** Row after row. */
  final double[] covariance;

  final double[] gain;
  double forecast;
  double variance;

  private final double[] lift;
  private Surprise surprise = new Surprise(0);
  private @Nullable FilterStep step;
  private double innovation;

  /** Starts from a normal law. */
  public FactorFilter(double[] mean, double[][] covariance) {
    size = mean.length;
    this.mean = mean.clone();
    this.covariance = Arrays.stream(covariance).flatMapToDouble(Arrays::stream).toArray();
    gain = new double[size];
    lift = new double[size];
  }

  FactorFilter copy() {
    FactorFilter copy = new FactorFilter(mean, new double[size][size]);
    System.arraycopy(covariance, 0, copy.covariance, 0, covariance.length);
    return copy;
  }

  /**
   * Takes a step, observes the weighted sum of the factors, and returns the logarithm of its
   * density given the earlier ones. A factor that jumps must have the weight 1.
   */
  public double observe(FilterStep next, double[] weights, double sum) {
    predict(next, weights);
    if (surprise.chance.length != next.arrivals.length) {
      surprise = new Surprise(next.arrivals.length);
    }
    step = next;
    innovation = sum - forecast;
    surprise.weigh(next, innovation, variance);
    for (int i = 0; i < size; i++) {
      mean[i] += gain[i] * innovation;
    }
    if (next.arrivals.length > 0) {
      addJumps(next.arrivals);
    }
    return surprise.logDensity;
  }

  /** Returns the chance that the last step had a jump. */
  public double jumpChance() {
    return 1 - surprise.chanceOfNone;
  }

  /** Returns what jumps are expected to have added in the last step, given that it had any. */
  public double jumpSize() {
    double chance = 0;
    double amount = 0;
    for (int j = 0; j < surprise.chance.length; j++) {
      chance += surprise.chance[j];
      amount += surprise.chance[j] * surprise.mean[j];
    }
    return chance > 0 ? amount / chance : 0;
  }

  /** Returns the last observation's normal score, which is standard normal if the model is true. */
  public double residual() {
    return Surprise.normalScore(requireNonNull(step, "nothing was observed"), innovation, variance);
  }

  /**
   * Does the part of a step that needs no price. It leaves m in {@link #mean}, and P − f K Kᵀ in
   * {@link #covariance}.
   */
  void predict(FilterStep next, double[] weights) {
    double[] decay = next.decay;
    double expected = 0;
    double total = 0;
    for (int i = 0; i < size; i++) {
      mean[i] = decay[i] * mean[i] + next.shift[i];
      expected += weights[i] * mean[i];
      double withSum = 0;
      for (int j = 0, at = i * size; j < size; j++, at++) {
        covariance[at] = decay[i] * decay[j] * covariance[at] + next.noise[at];
        withSum += covariance[at] * weights[j];
      }
      lift[i] = withSum;
      total += weights[i] * withSum;
    }
    if (!(total > LEAST_VARIANCE)) {
      int carrier = heaviest(weights);
      Arrays.fill(lift, 0);
      lift[carrier] = LEAST_VARIANCE / weights[carrier];
      covariance[carrier * size + carrier] += lift[carrier] / weights[carrier];
      total = LEAST_VARIANCE;
    }
    forecast = expected;
    variance = total;
    double precision = 1 / total;
    for (int i = 0; i < size; i++) {
      gain[i] = lift[i] * precision;
      for (int j = 0, at = i * size; j < size; j++, at++) {
        covariance[at] -= lift[i] * lift[j] * precision;
      }
    }
  }

  private static int heaviest(double[] weights) {
    int heaviest = 0;
    for (int i = 1; i < weights.length; i++) {
      heaviest = Math.abs(weights[i]) > Math.abs(weights[heaviest]) ? i : heaviest;
    }
    return heaviest;
  }

  /** Adds the mean and the covariance of U (1ₖ − K), over the arrivals of every factor k. */
  private void addJumps(Arrival[] arrivals) {
    Arrays.fill(lift, 0);
    for (int first = 0, end = 0; first < arrivals.length; first = end) {
      int factor = arrivals[first].factor();
      double amount = 0;
      double square = 0;
      for (; end < arrivals.length && arrivals[end].factor() == factor; end++) {
        amount += surprise.chance[end] * surprise.mean[end];
        square += surprise.chance[end] * surprise.secondMoment[end];
      }
      for (int i = 0; i < size; i++) {
        double along = direction(factor, i);
        lift[i] += amount * along;
        for (int j = 0; j < size; j++) {
          covariance[i * size + j] += along * direction(factor, j) * square;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      mean[i] += lift[i];
      for (int j = 0; j < size; j++) {
        covariance[i * size + j] -= lift[i] * lift[j];
      }
    }
  }

  /** Returns entry i of 1ₖ − K: how a jump in factor k shifts the factors at a given price. */
  double direction(int jumping, int i) {
    return (i == jumping ? 1 : 0) - gain[i];
  }
}
