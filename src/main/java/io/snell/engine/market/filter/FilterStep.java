package io.snell.engine.market.filter;

import static io.snell.engine.market.FactorModel.decayIntegral;

import io.snell.engine.market.JumpSize;
import io.snell.engine.market.MeanReverting.Spike;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How the factors move between two prices: x′ = decay ∘ x + shift + normal noise + at most one
 * {@link Arrival}.
 *
 * <p>Only the latest jumps can stand out in a price, so only they are arrivals. Earlier ones, which
 * have mostly decayed or are too many to tell apart, join the normal noise with their exact mean
 * and variance.
 */
public final class FilterStep {
  /** A jump is recent until it has decayed to e⁻⁴, under 2% of its size. */
  private static final double RECENT_DECAY = 4;

  /** The recent stretch is also short enough to expect no more jumps than this. */
  private static final double RECENT_JUMPS = 0.5;

  /** With that expectation, more jumps than this have a chance below 0.0002. */
  private static final int MOST_JUMPS = 4;

  final double[] decay;
  final double[] shift;

  /** The covariance of the normal noise, row after row. */
  final double[] noise;

  final Arrival[] arrivals;
  final double logChanceOfNone;

  /**
   * Describes a step.
   *
   * @param speeds the mean reversion of each factor
   * @param drift what is added to each factor besides noise and jumps
   * @param covariance of the Brownian noise
   * @param spikes the jumps of the last factors, one each
   * @param ages into how many classes of age a recent jump is sorted; 1 does for a step in which a
   *     spike decays little
   */
  public FilterStep(
      double length,
      double[] speeds,
      double[] drift,
      double[][] covariance,
      List<Spike> spikes,
      int ages) {
    int size = speeds.length;
    decay = new double[size];
    shift = drift.clone();
    noise = new double[size * size];
    for (int i = 0; i < size; i++) {
      decay[i] = Math.exp(-speeds[i] * length);
      System.arraycopy(covariance[i], 0, noise, i * size, size);
    }
    List<Arrival> possible = new ArrayList<>();
    int factor = size - spikes.size();
    for (Spike spike : spikes) {
      if (spike.intensity() > 0 && spike.size().secondMoment() > 0) {
        double recent =
            Math.min(
                length,
                Math.min(RECENT_DECAY / spike.meanReversion(), RECENT_JUMPS / spike.intensity()));
        double earlier = spike.intensity() * (length - recent);
        shift[factor] += earlier * mean(spike, recent, length);
        noise[factor * size + factor] += earlier * secondMoment(spike, recent, length);
        addArrivals(possible, factor, spike, recent, spike.meanReversion() > 0 ? ages : 1);
      }
      factor++;
    }
    arrivals = possible.toArray(Arrival[]::new);
    logChanceOfNone = -Math.log1p(Arrays.stream(arrivals).mapToDouble(Arrival::odds).sum());
  }

  private static void addArrivals(
      List<Arrival> arrivals, int factor, Spike spike, double recent, int ages) {
    double expected = spike.intensity() * recent;
    boolean exponential = spike.size() instanceof JumpSize.Exponential;
    for (int age = 0; age < ages; age++) {
      double from = recent * age / ages;
      double to = recent * (age + 1) / ages;
      double mean = mean(spike, from, to);
      if (exponential) {
        // One exponential amount stands for one jump or more, and so has the mean of their sum.
        double jumps = expected / -Math.expm1(-expected);
        arrivals.add(new Arrival(factor, Math.expm1(expected) / ages, jumps * mean, 0, true));
      } else {
        arrivals.add(new Arrival(factor, expected / ages, mean, variance(spike, from, to), false));
      }
    }
    double odds = expected;
    for (int jumps = 2; !exponential && jumps <= MOST_JUMPS; jumps++) {
      odds *= expected / jumps;
      double mean = jumps * mean(spike, 0, recent);
      arrivals.add(new Arrival(factor, odds, mean, jumps * variance(spike, 0, recent), false));
    }
  }

  /** The mean of what is left of a jump whose age is uniform between two ages. */
  private static double mean(Spike spike, double from, double to) {
    return spike.size().mean() * meanDecay(spike.meanReversion(), from, to);
  }

  private static double secondMoment(Spike spike, double from, double to) {
    return spike.size().secondMoment() * meanDecay(2 * spike.meanReversion(), from, to);
  }

  private static double variance(Spike spike, double from, double to) {
    double mean = mean(spike, from, to);
    return Math.max(secondMoment(spike, from, to) - mean * mean, 0);
  }

  private static double meanDecay(double speed, double from, double to) {
    double width = to - from;
    return Math.exp(-speed * from) * (width > 0 ? decayIntegral(speed, width) / width : 1);
  }
}
