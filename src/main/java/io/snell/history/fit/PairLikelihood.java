package io.snell.history.fit;

import static io.snell.engine.market.FactorModel.decayIntegral;

import io.snell.engine.market.JumpSize;
import io.snell.engine.market.MeanReverting.Spike;
import io.snell.engine.market.filter.FactorFilter;
import io.snell.engine.market.filter.FilterStep;
import io.snell.history.fit.Parameter.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The likelihood of two mean-reverting series at their common times, as a function of the
 * correlations between the factors of one and those of the other.
 *
 * <p>Each series keeps its own fit. One filter follows the factors and spikes of both, and is shown
 * the two prices in turn. A model of hours may misjudge the variance of a day, which would distort
 * the correlations, so each series' volatilities are multiplied by a number that is estimated too.
 * The logarithm of the correlation matrix's determinant is added, which keeps it above 0, and draws
 * towards 0 a correlation of which the prices say little.
 *
 * <p>If both series have two factors, their cross-spectrum has three coefficients for the four
 * correlations. Among those that give the prices the same law, the determinant picks the weakest.
 */
public final class PairLikelihood extends Likelihood {
  private static final int MOST_BLOCKS = 1000;
  private static final double LARGEST_CORRELATION = 0.999;
  private static final double LARGEST_RESCALING = 10;

  /** The parameters are one of these for each series, and then the correlations. */
  private static final int RESCALINGS = 2;

  /** The state has each series' reverting factor and level, and from here on the spike of each. */
  private static final int SPIKES = 4;

  private static final int SIZE = 6;
  private static final double[][] WEIGHTS = {{1, 1, 0, 0, 1, 0}, {0, 0, 1, 1, 0, 1}};
  private static final Spike NO_SPIKE = new Spike(0, 0, new JumpSize.Exponential(0.1));

  /** A spike that decays within a step is sorted into at most this many classes of age. */
  private static final int MOST_AGES = 4;

  /**
   * A step is followed but not counted if it is this much longer for one series than for the other,
   * as a weekend is on which only one trades. The two fits then disagree on what it holds.
   */
  private static final double UNLIKE = 1.5;

  private final List<FittedSeries> pair;
  private final List<int[]> positions;

  /** The different kinds of step, each as the two series count it. */
  private final List<List<Spacing.Kind>> kinds;

  private final int[] kindOf;
  private final boolean[] counted;

  /** Whether the parameters are partial correlations. */
  private final boolean partial;

  private PairLikelihood(
      List<FittedSeries> pair, List<int[]> positions, boolean partial, int first, int last) {
    super(jointForm(pair.get(0).fit().form(), pair.get(1).fit().form()), first, last);
    this.pair = pair;
    this.partial = partial;
    this.positions = positions;
    pair.forEach(series -> add(Role.RESCALING, 1 / LARGEST_RESCALING, LARGEST_RESCALING));
    for (int i = 0; i < factors(0) * factors(1); i++) {
      add(Role.CROSS_CORRELATION, -LARGEST_CORRELATION, LARGEST_CORRELATION);
    }
    Map<List<Spacing.Kind>, Integer> known = new LinkedHashMap<>();
    kindOf = new int[positions.size()];
    double[] ratios = new double[positions.size()];
    for (int step = 1; step < kindOf.length; step++) {
      List<Spacing.Kind> kind = List.of(kind(0, step), kind(1, step));
      known.putIfAbsent(kind, known.size());
      kindOf[step] = known.getOrDefault(kind, 0);
      ratios[step] = kind.get(0).length() / kind.get(1).length();
    }
    kinds = List.copyOf(known.keySet());
    double usual = Arrays.stream(ratios).sorted().toArray()[ratios.length / 2];
    counted = new boolean[ratios.length];
    for (int step = 1; step < ratios.length; step++) {
      counted[step] = Math.max(ratios[step] / usual, usual / ratios[step]) < UNLIKE;
    }
  }

  /**
   * Fits the correlations of the first series' first factor, and then those of its second. The
   * climb is in partial correlations, any of which can hold at once, so that it meets no wall.
   */
  public static Fitted fit(FittedSeries first, FittedSeries second, CommonTimes times) {
    List<FittedSeries> pair = List.of(first, second);
    int last = times.positions().size() - 1;
    PairLikelihood climbed = new PairLikelihood(pair, times.positions(), true, 0, last);
    double[] peak =
        Fitted.guess(climbed, parameter -> parameter.role() == Role.RESCALING ? 1 : 0)
            .climbed()
            .values();
    double[][] cross = climbed.cross(peak);
    int across = climbed.factors(1);
    for (int i = 0; RESCALINGS + i < peak.length; i++) {
      peak[RESCALINGS + i] = cross[i / across][i % across];
    }
    Likelihood plain = new PairLikelihood(pair, times.positions(), false, 0, last);
    double[] coordinates = new double[peak.length];
    Arrays.setAll(coordinates, i -> plain.parameters().get(i).exactly(peak[i]));
    return Fitted.at(plain, coordinates);
  }

  /** Returns the correlations of such a fit, without the work of their standard errors. */
  public static double[] correlations(Fitted fit) {
    return Arrays.copyOfRange(fit.values, RESCALINGS, fit.values.length);
  }

  /** Returns the correlations of the first series' two factors with the second's. */
  private double[][] cross(double[] values) {
    double[][] given = new double[2][2];
    for (int i = 0; RESCALINGS + i < values.length; i++) {
      given[i / factors(1)][i % factors(1)] = values[RESCALINGS + i];
    }
    if (!partial) {
      return given;
    }
    double a = given[0][0], b = given[0][1], c = given[1][0], d = given[1][1];
    double rest = Math.sqrt(1 - a * a);
    return new double[][] {
      {a, b * rest}, {c * rest, d * Math.sqrt((1 - b * b) * (1 - c * c)) - a * b * c}
    };
  }

  private static Form jointForm(Form one, Form other) {
    return new Form(
        false,
        one.factors() + other.factors(),
        one.spikes() || other.spikes(),
        one.seasonal() || other.seasonal(),
        true);
  }

  private int factors(int side) {
    return pair.get(side).fit().form().factors();
  }

  private Spacing.Kind kind(int side, int step) {
    Spacing spacing = pair.get(side).spacing();
    int from = positions.get(step - 1)[side];
    int to = positions.get(step)[side];
    return new Spacing.Kind(spacing.between(from, to), spacing.month((from + to + 1) / 2));
  }

  @Override
  protected Likelihood between(int first, int last) {
    return new PairLikelihood(pair, positions, partial, first, last);
  }

  @Override
  public double[] terms(double[] values) {
    double[][] cross = cross(values);
    double squares = Arrays.stream(cross).flatMapToDouble(Arrays::stream).map(x -> x * x).sum();
    double determinant =
        1 - squares + Math.pow(cross[0][0] * cross[1][1] - cross[0][1] * cross[1][0], 2);
    if (determinant <= 0 || squares >= 2) {
      return inBlocks(MOST_BLOCKS, step -> Double.NaN);
    }
    double[] mean = new double[SIZE];
    double[][] covariance = new double[SIZE][SIZE];
    List<Spike> spikes = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      Fitted fit = pair.get(side).fit();
      HistoryLikelihood own =
          new HistoryLikelihood(
              pair.get(side).sample(),
              fit.form(),
              positions.get(first)[side],
              positions.get(last)[side]);
      own.start(fit.values, 2 * side, SPIKES + side, mean, covariance);
      spikes.add(fit.form().spikes() ? own.spike(fit.values) : NO_SPIKE);
    }
    FactorFilter filter = new FactorFilter(mean, covariance);
    FilterStep[][] steps =
        kinds.stream().map(kind -> steps(kind, spikes, cross, values)).toArray(FilterStep[][]::new);
    double share = Math.log(determinant) / steps();
    return inBlocks(
        MOST_BLOCKS,
        step -> {
          double logDensity = 0;
          for (int side = 0; side < 2; side++) {
            double[] series = pair.get(side).sample().values;
            double sum = series[positions.get(step)[side]] - series[positions.get(first)[side]];
            logDensity += filter.observe(steps[kindOf[step]][side], WEIGHTS[side], sum);
          }
          return share + (counted[step] ? logDensity : 0);
        });
  }

  /**
   * Returns what comes before each of the two prices: all the factors and the first's spike move,
   * and then the second's spike. Each series' time is measured in its own length of the step.
   */
  private FilterStep[] steps(
      List<Spacing.Kind> kind, List<Spike> spikes, double[][] cross, double[] values) {
    double[][] speeds = new double[2][SIZE];
    double[] volatilities = new double[SPIKES];
    for (int side = 0; side < 2; side++) {
      Fitted fit = pair.get(side).fit();
      double length = kind.get(side).length();
      double scale = values[side] * Math.sqrt(length);
      speeds[0][2 * side] = fit.value(Role.SPEED) * length;
      speeds[side][SPIKES + side] = spikes.get(side).meanReversion() * length;
      volatilities[2 * side] = scale * fit.volatility(kind.get(side).month());
      volatilities[2 * side + 1] = scale * fit.value(Role.LONG_TERM_VOLATILITY);
    }
    double[][][] noise = new double[2][SIZE][SIZE];
    for (int i = 0; i < SPIKES; i++) {
      for (int j = i; j < SPIKES; j++) {
        double correlation = i == j ? 1 : i < 2 && j >= 2 ? cross[i][j - 2] : 0;
        double memory = decayIntegral(speeds[0][i] + speeds[0][j], 1);
        noise[0][i][j] = correlation * volatilities[i] * volatilities[j] * memory;
        noise[0][j][i] = noise[0][i][j];
      }
    }
    return IntStream.range(0, 2)
        .mapToObj(
            side -> {
              Spike own = spikes.get(side);
              double decay = speeds[side][SPIKES + side];
              Spike spike = new Spike(decay, own.intensity() * kind.get(side).length(), own.size());
              return new FilterStep(
                  1,
                  speeds[side],
                  new double[SIZE],
                  noise[side],
                  side == 0 ? List.of(spike, NO_SPIKE) : List.of(spike),
                  (int) Math.min(1 + decay, MOST_AGES));
            })
        .toArray(FilterStep[]::new);
  }
}
