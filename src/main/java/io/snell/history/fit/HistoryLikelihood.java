package io.snell.history.fit;

import static io.snell.engine.market.FactorModel.decayIntegral;

import io.snell.engine.market.JumpSize;
import io.snell.engine.market.MeanReverting.Spike;
import io.snell.engine.market.filter.FactorFilter;
import io.snell.engine.market.filter.FilterStep;
import io.snell.history.fit.Parameter.Role;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The likelihood of a sample under one form of model, given its first value.
 *
 * <p>A mean-reverting price is the sum of a reverting factor, a level and perhaps a spike. The
 * level is the long-term factor, or a constant if there is none. Nothing is known of it at the
 * start, so the first price only ties it to the other two, which start from their long-run laws. A
 * lognormal price is one factor with a drift, to which its jumps are added.
 */
final class HistoryLikelihood extends Likelihood {
  /** The terms of the likelihood are added up in at most this many blocks of prices. */
  private static final int MOST_BLOCKS = 1000;

  /** Requests refuse exponential spikes on the log scale from a mean of 0.5 on. */
  private static final double LARGEST_LOG_SPIKE = 0.49;

  /** Requests allow 2,000 jumps before the last date, which at this intensity is five years. */
  private static final double MOST_JUMPS_A_YEAR = 400;

  /** Jumps on more than this share of the steps cannot be told from volatility. */
  private static final double MOST_JUMPS_A_STEP = 0.25;

  /** A factor that keeps less than e⁻⁴ of itself over a step is noise, whatever its speed. */
  private static final double MOST_DECAY_A_STEP = 4;

  /** A spike halves within three weeks. What lasts longer is a move of the other factors. */
  private static final double SLOWEST_SPIKE = 12;

  /** The highest speed that a request takes. */
  private static final double HIGHEST_SPEED = 1e5;

  final ObservedSeries sample;

  HistoryLikelihood(ObservedSeries sample, Form form) {
    this(sample, form, 0, sample.moves.length);
  }

  /** Uses only a stretch of the prices, with the whole sample's parameters and their ranges. */
  HistoryLikelihood(ObservedSeries sample, Form form, int first, int last) {
    super(form, first, last);
    this.sample = sample;
    double step = sample.spacing.usualStep();
    double years = sample.spacing.years();
    double realised = sample.realised;
    double move = sample.usualMove();
    double fastest = Math.min(MOST_DECAY_A_STEP / step, HIGHEST_SPEED);
    if (form.lognormal()) {
      double reach = 10 * realised / Math.sqrt(years) + Math.abs(trend());
      add(Role.DRIFT, -reach, reach);
    } else {
      add(Role.SPEED, Math.min(0.01, fastest / 1000), fastest);
    }
    addVolatilities(realised / 100, realised * 20);
    if (form.factors() == 2) {
      add(Role.LONG_TERM_VOLATILITY, realised / 1e4, realised * 3);
    }
    if (form.spikes()) {
      double most = Math.min(MOST_JUMPS_A_YEAR, MOST_JUMPS_A_STEP / step);
      add(Role.INTENSITY, Math.min(0.1 / years, most / 100), most);
    }
    if (form.spikes() && form.lognormal()) {
      double largest = Math.min(100 * move, 1);
      add(Role.JUMP_MEAN, -largest, largest);
      add(Role.JUMP_DEVIATION, Math.min(move / 10, 0.01), largest);
    } else if (form.spikes()) {
      double largest = sample.logarithmic ? LARGEST_LOG_SPIKE : 300 * move;
      add(Role.SPIKE_SPEED, Math.min(SLOWEST_SPIKE, fastest / 4), fastest);
      add(Role.JUMP_MEAN, Math.min(move / 5, largest / 10), largest);
    }
  }

  /** Returns the mean move a year. */
  double trend() {
    return (sample.values[sample.values.length - 1] - sample.values[0]) / sample.spacing.years();
  }

  @Override
  protected Likelihood between(int first, int last) {
    return new HistoryLikelihood(sample, form, first, last);
  }

  @Override
  public double[] terms(double[] values) {
    return inBlocks(MOST_BLOCKS, observer(values, start(values)));
  }

  /** Returns what shows a filter each price after the first in turn, and gives its log density. */
  IntToDoubleFunction observer(double[] values, FactorFilter filter) {
    int size = size();
    List<Spike> spikes = form.spikes() ? List.of(spike(values)) : List.of();
    FilterStep[] steps =
        sample.spacing.kinds().stream()
            .map(kind -> step(kind, size, spikes, values))
            .toArray(FilterStep[]::new);
    double[] weights = new double[size];
    Arrays.fill(weights, 1);
    double[] series = sample.values;
    return i -> filter.observe(steps[sample.spacing.kindOf(i)], weights, series[i] - series[first]);
  }

  private int size() {
    return form.lognormal() ? 1 : form.spikes() ? 3 : 2;
  }

  Spike spike(double[] values) {
    double mean = valueOf(Role.JUMP_MEAN, 0, values);
    JumpSize size =
        form.lognormal()
            ? new JumpSize.Normal(mean, valueOf(Role.JUMP_DEVIATION, 0, values))
            : new JumpSize.Exponential(mean);
    return new Spike(
        valueOf(Role.SPIKE_SPEED, 0, values), valueOf(Role.INTENSITY, 0, values), size);
  }

  private FilterStep step(Spacing.Kind kind, int size, List<Spike> spikes, double[] values) {
    double length = kind.length();
    double[] speeds = new double[size];
    double[] drift = new double[size];
    double[][] covariance = new double[size][size];
    speeds[0] = valueOf(Role.SPEED, 0, values);
    drift[0] = valueOf(Role.DRIFT, 0, values) * length;
    double volatility = valueOf(Role.VOLATILITY, kind.month(), values);
    covariance[0][0] = volatility * volatility * decayIntegral(2 * speeds[0], length);
    if (size > 1) {
      covariance[1][1] = Math.pow(valueOf(Role.LONG_TERM_VOLATILITY, 0, values), 2) * length;
    }
    if (size > 2) {
      speeds[2] = spikes.get(0).meanReversion();
    }
    return new FilterStep(length, speeds, drift, covariance, spikes, 1);
  }

  FactorFilter start(double[] values) {
    double[] mean = new double[size()];
    double[][] covariance = new double[size()][size()];
    if (!form.lognormal()) {
      start(values, 0, 2, mean, covariance);
    }
    return new FactorFilter(mean, covariance);
  }

  /**
   * Writes the law of a mean-reverting price's factors at its first price into a state's. They add
   * up to 0 there, so the level is minus the sum of the others.
   *
   * @param reverting where the reverting factor is in the state, with the level after it
   */
  void start(double[] values, int reverting, int spiking, double[] mean, double[][] covariance) {
    int level = reverting + 1;
    double volatility = valueOf(Role.VOLATILITY, sample.spacing.month(first + 1), values);
    tie(
        reverting,
        level,
        volatility * volatility / (2 * valueOf(Role.SPEED, 0, values)),
        covariance);
    if (form.spikes()) {
      Spike spike = spike(values);
      mean[spiking] = spike.intensity() * spike.size().mean() / spike.meanReversion();
      mean[level] = -mean[spiking];
      double variance =
          spike.intensity() * spike.size().secondMoment() / (2 * spike.meanReversion());
      tie(spiking, level, variance, covariance);
    }
  }

  private static void tie(int factor, int level, double variance, double[][] covariance) {
    covariance[factor][factor] = variance;
    covariance[factor][level] = -variance;
    covariance[level][factor] = -variance;
    covariance[level][level] += variance;
  }
}
