package io.snell.engine.estimate;

import io.snell.engine.Estimate;
import io.snell.engine.market.Market;
import io.snell.engine.market.Underlying;
import io.snell.engine.market.Volatility;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.PreparedProblem;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The gammas and vegas of a basket that no grid covers. Its fit is a regression, too rough to be
 * differenced, so they come from paths as its deltas do. A vega is the mean derivative of the
 * rewards by a volatility. A gamma is the change of a pathwise delta between two starting points,
 * with the same random numbers and the same policy.
 */
final class PathwiseSensitivities {
  /** The standard error to aim at, as a share of the figures. */
  static final double ERROR = 0.007;

  /** A spot moves by this share of the standard deviation that matters to the payoff. */
  private static final double BUMP = 0.2;

  private static final double LEAST_BUMP = 0.002;
  private static final double MOST_BUMP = 0.25;

  private final Simulation simulation;
  private final PreparedProblem prepared;
  private final Simulation.Law law;
  private final long key;
  private final int assets;
  private final int lanes;

  PathwiseSensitivities(Simulation simulation, long key) {
    this.simulation = simulation;
    this.key = key;
    prepared = simulation.prepared();
    law = Oversampling.lawFor(prepared);
    assets = prepared.assets();
    lanes = simulation.lanes();
  }

  /** Returns the vegas, after at most about so much processor time. */
  List<Estimate> vegas(double nanos) {
    return sample(
        assets,
        nanos,
        paths -> {
          double[][] sums = new double[assets][lanes];
          CashSlopes slopes = new CashSlopes(prepared);
          paths.observe(
              (date, actions) ->
                  slopes.forEach(
                      date,
                      actions,
                      paths.prices(),
                      paths.weights(),
                      (asset, lane, slope) ->
                          sums[asset][lane] += slope * paths.byVolatility()[asset][lane]));
          return sums;
        });
  }

  /** Returns the gammas, after at most about so much processor time for each. */
  List<Estimate> gammas(double nanos) {
    return IntStream.range(0, assets).mapToObj(asset -> gamma(asset, nanos)).toList();
  }

  private Estimate gamma(int asset, double nanos) {
    double bump = bump(asset);
    Function<RivalPaths, double[][]> difference =
        paths -> {
          double[] change = new double[lanes];
          Lanes.add(change, 0.5 / bump / (1 + bump), slopesFrom(paths, asset, bump), lanes);
          Lanes.add(change, -0.5 / bump / (1 - bump), slopesFrom(paths, asset, -bump), lanes);
          return new double[][] {change};
        };
    return sample(1, nanos / 2, difference).get(0);
  }

  /** One asset moves an average only by its share, so it must move farther to be felt. */
  private double bump(int asset) {
    double[] times = prepared.product().times();
    Volatility volatility = prepared.market().volatilities().get(asset);
    double deviation = Math.sqrt(volatility.variance(times[times.length / 2]));
    double reach = prepared.product().underlying() == Underlying.AVERAGE ? Math.sqrt(assets) : 1;
    return Math.max(LEAST_BUMP, Math.min(BUMP * reach * deviation, MOST_BUMP));
  }

  /** Returns by lane the cash's slope in a log price that starts higher, over the spot squared. */
  private double[] slopesFrom(RivalPaths paths, int moved, double share) {
    double[] sums = new double[lanes];
    CashSlopes slopes = new CashSlopes(prepared);
    Market model = prepared.market();
    paths.startAway(moved, Math.log1p(share));
    paths.observe(
        (date, actions) -> {
          double bySpot = model.price(moved).levelByQuote(prepared.product().times()[date]);
          slopes.forEach(
              date,
              actions,
              paths.prices(),
              paths.weights(),
              (asset, lane, slope) -> sums[lane] += asset == moved ? slope * bySpot * bySpot : 0);
        });
    return sums;
  }

  /** Estimates the mean of each row that a block gives, or throws {@link OutOfTime}. */
  private List<Estimate> sample(int rows, double nanos, Function<RivalPaths, double[][]> study) {
    simulation.checkTime();
    ControlledMeans means = new ControlledMeans(rows, 0, lanes);
    simulation.runUntil(
        law,
        key,
        0,
        nanos,
        () -> Estimates.relativeError(means.estimates()) / ERROR,
        study,
        found -> IntStream.range(0, rows).forEach(row -> means.add(row, found[row])));
    return means.estimates();
  }
}
