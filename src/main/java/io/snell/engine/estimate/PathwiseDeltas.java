package io.snell.engine.estimate;

import io.snell.engine.Estimate;
import io.snell.engine.bound.martingale.PolicyWalk;
import io.snell.engine.control.Holders;
import io.snell.engine.market.Market;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Rewards;
import io.snell.engine.product.Leg;
import io.snell.engine.product.Payoff;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * Deltas from paths. Policy and model are optimal, so to first order a change in a quote acts only
 * through the rewards, and a delta is the mean of their derivative along the paths.
 *
 * <p>Each quote has three control variates, which are sums over the dates that it sets:
 *
 * <ul>
 *   <li>the price less its forward, which explains all of a volume that is certain;
 *   <li>the delta of a European option on the price's Brownian part, less its closed form;
 *   <li>where nothing reverts, the price over its forward, stopped when the contract ends.
 * </ul>
 */
final class PathwiseDeltas {
  private static final int FORWARD = 0;
  private static final int EUROPEAN = 1;
  private static final int STOPPED = 2;
  private static final int CONTROLS = 3;
  private static final int DERIVATIVE = CONTROLS;

  /** A price whose Brownian part has a smaller standard deviation than this is certain. */
  private static final double MOTIONLESS = 1e-9;

  private final Simulation simulation;
  private final PreparedProblem prepared;
  private final Market market;
  private final Leg leg;
  private final boolean log;
  private final boolean reverts;
  private final int assets;
  private final int lanes;
  private final ControlledMeans means;

  /** By date, the deviation of the price's Brownian part; 0 where there is no European control. */
  private final double[] deviations;

  private final double[] europeanDeltas;
  private int blocks;

  PathwiseDeltas(Simulation simulation) {
    this.simulation = simulation;
    prepared = simulation.prepared();
    market = prepared.market();
    leg = prepared.rewards().legs().get(0);
    log = prepared.rewards().isLog(0);
    reverts = prepared.model().fastestReversion() > 0 || !hasConstantExposure();
    assets = prepared.assets();
    lanes = simulation.lanes();
    means = new ControlledMeans(market.quotes(), CONTROLS, lanes);
    deviations = new double[prepared.dates()];
    europeanDeltas = new double[prepared.dates()];
    boolean isOnThePrice =
        leg.asPayoff().isPresent() && prepared.product().underlying() == Underlying.SINGLE;
    for (int date = 0; date < deviations.length && assets == 1 && isOnThePrice; date++) {
      double[] exposure = prepared.rewards().exposure(date)[0];
      double[][] covariance = prepared.dynamics().covariance(0, prepared.product().times()[date]);
      double deviation = Math.sqrt(Matrices.dot(exposure, Matrices.times(covariance, exposure)));
      if (deviation > MOTIONLESS) {
        deviations[date] = deviation;
        europeanDeltas[date] = europeanDelta(date);
      }
    }
  }

  private boolean hasConstantExposure() {
    Rewards rewards = prepared.rewards();
    return IntStream.range(0, prepared.dates())
        .allMatch(date -> Arrays.deepEquals(rewards.exposure(date), rewards.exposure(0)));
  }

  /** Each kink adds its change of slope times the delta of a call that is struck there. */
  private double europeanDelta(int date) {
    Payoff payoff = leg.asPayoff().orElseThrow();
    double forward = simulation.forwards(date)[0];
    double deviation = deviations[date];
    double slope = payoff.slope(date, Double.NEGATIVE_INFINITY);
    double delta = slope;
    for (double kink : payoff.kinks(date)) {
      double score =
          log
              ? Math.log(forward / Math.max(kink, 0)) / deviation + deviation / 2
              : (forward - kink) / deviation;
      delta += (payoff.slope(date, kink) - slope) * Erf.erfc(-score / Math.sqrt(2)) / 2;
      slope = payoff.slope(date, kink);
    }
    return delta;
  }

  /** Watches one block. An asset's quotes follow one another in time, so one at a time is open. */
  final class DeltaSums implements PolicyWalk.Observer {
    private final RivalPaths paths;
    private final ControlledMeans own = new ControlledMeans(market.quotes(), CONTROLS, lanes);

    /** By asset, then by control or the derivative, and by lane: the open quote's sums. */
    private final double[][][] open = new double[assets][CONTROLS + 1][lanes];

    /** By asset and lane, the weighted price over its forward, less 1, on the date before. */
    private final double[][] earlier = new double[assets][lanes];

    private final double[] byQuote = new double[assets];
    private final CashSlopes slopes = new CashSlopes(prepared);
    private final double[] diffused = new double[lanes];

    DeltaSums(RivalPaths paths) {
      this.paths = paths;
    }

    @Override
    public void acted(int date, Holders actions) {
      double[] times = prepared.product().times();
      double[] weights = paths.weights();
      for (int asset = 0; asset < assets; asset++) {
        byQuote[asset] = market.price(asset).levelByQuote(times[date]);
      }
      slopes.forEach(
          date,
          actions,
          paths.prices(),
          weights,
          (asset, lane, slope) -> open[asset][DERIVATIVE][lane] += slope * byQuote[asset]);
      if (deviations[date] > 0) {
        addEuropean(date, weights);
      }
      for (int asset = 0; asset < assets; asset++) {
        addForward(date, asset, weights);
        int quote = market.price(asset).quoteAt(times[date]);
        if (date + 1 == times.length || market.price(asset).quoteAt(times[date + 1]) != quote) {
          close(asset, quote);
        }
      }
    }

    private void addEuropean(int date, double[] weights) {
      Payoff payoff = leg.asPayoff().orElseThrow();
      double forward = simulation.forwards(date)[0];
      double scale = leg.weight(date) * byQuote[0] * (log ? forward : 1);
      double halfVariance = deviations[date] * deviations[date] / 2;
      Lanes.combine(diffused, prepared.rewards().exposure(date)[0], paths.diffused(), lanes);
      for (int lane = 0; lane < lanes; lane++) {
        double growth = log ? Math.exp(diffused[lane] - halfVariance) : 1;
        double slope = payoff.slope(date, log ? forward * growth : forward + diffused[lane]);
        open[0][EUROPEAN][lane] += scale * (weights[lane] * slope * growth - europeanDeltas[date]);
      }
    }

    private void addForward(int date, int asset, double[] weights) {
      double forward = simulation.forwards(date)[asset];
      double[] neutral = paths.neutralPrices()[asset];
      double scale = leg.weight(date) * byQuote[asset];
      boolean[] finished = paths.finished();
      for (int lane = 0; lane < lanes; lane++) {
        double excess = weights[lane] * neutral[lane] - forward;
        // What is left of a certain price is rounding, which has no mean of zero.
        excess = Math.abs(excess) > MOTIONLESS * Math.abs(forward) ? excess : 0;
        open[asset][FORWARD][lane] += scale * excess;
        if (!reverts && !finished[lane]) {
          double now = prepared.rewards().isLog(asset) ? excess / forward : excess;
          open[asset][STOPPED][lane] += now - earlier[asset][lane];
          earlier[asset][lane] = now;
        }
      }
    }

    private void close(int asset, int quote) {
      own.add(quote, open[asset]);
      Arrays.stream(open[asset]).forEach(row -> Arrays.fill(row, 0));
    }
  }

  /** Adds a block that has run. */
  void add(DeltaSums block) {
    means.add(block.own);
    blocks++;
  }

  /**
   * Samples on until the standard errors are within a share of the deltas, both taken as a root
   * mean square, or until so much processor time is spent.
   */
  void refine(long key, double share, double nanos) {
    simulation.runUntil(
        Oversampling.lawFor(prepared),
        key,
        blocks,
        nanos,
        () -> Estimates.relativeError(estimates()) / share,
        paths -> {
          DeltaSums block = new DeltaSums(paths);
          paths.observe(block);
          return block;
        },
        this::add);
  }

  List<Estimate> estimates() {
    return means.estimates();
  }
}
