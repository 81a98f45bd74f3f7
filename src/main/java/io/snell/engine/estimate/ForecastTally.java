package io.snell.engine.estimate;

import io.snell.engine.Bracket;
import io.snell.engine.bound.martingale.PolicyWalk;
import io.snell.engine.control.Holders;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Moments;
import io.snell.engine.policy.Distribution;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.PolicyForecast;
import io.snell.engine.policy.ProfileTally;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Gathers blocks of worst-case paths into an {@link ExerciseProfile} and a {@link PolicyForecast}.
 */
final class ForecastTally {
  /** A level's quantile is the median of the quantiles in at most so many blocks. */
  private static final int QUANTILE_BLOCKS = 9;

  private final Simulation simulation;
  private final PreparedProblem prepared;
  private final Underlying underlying;
  private final int assets;
  private final int levelDates;
  private final int moveDates;
  private final ProfileTally exercises;
  private final Sums sums;
  private final List<RivalPaths.Cash> cash = new ArrayList<>();
  private final List<double[]> levelQuantiles = new ArrayList<>();

  /**
   * Sums over paths, by date.
   *
   * @param parts by date and asset, the price times the derivative of the payoff's argument by it;
   *     these add up to the argument
   * @param neutral by date and asset, the price without the rival's lift
   */
  private record Sums(
      double[] parts,
      double[] neutral,
      double[] moves,
      double[] falls,
      double[] legUses,
      double[] levels) {
    void add(Sums other) {
      Lanes.add(parts, 1, other.parts, parts.length);
      Lanes.add(neutral, 1, other.neutral, neutral.length);
      Lanes.add(moves, 1, other.moves, moves.length);
      Lanes.add(falls, 1, other.falls, falls.length);
      Lanes.add(legUses, 1, other.legUses, legUses.length);
      Lanes.add(levels, 1, other.levels, levels.length);
    }
  }

  ForecastTally(Simulation simulation) {
    this.simulation = simulation;
    prepared = simulation.prepared();
    underlying = prepared.product().underlying();
    assets = prepared.assets();
    levelDates = prepared.positions().interpolates() ? prepared.dates() : 0;
    moveDates = prepared.positions().countedUses() == 0 ? prepared.dates() : 0;
    exercises = new ProfileTally(prepared);
    sums = noSums();
  }

  private Sums noSums() {
    int size = prepared.dates() * assets;
    return new Sums(
        new double[size],
        new double[size],
        new double[moveDates],
        new double[1],
        new double[prepared.rewards().legs().size()],
        new double[levelDates]);
  }

  /** Watches one block. */
  final class ForecastSums implements PolicyWalk.Observer {
    private final RivalPaths paths;
    private final Sums own = noSums();
    private final double[] quantiles = new double[levelDates * Distribution.PROBABILITIES.size()];
    private final int[] usedBefore = new int[simulation.lanes()];
    private final double[] gradient = new double[assets];

    ForecastSums(RivalPaths paths) {
      this.paths = paths;
    }

    @Override
    public void acted(int date, Holders actions) {
      exercises.add(date, usedBefore, actions.amounts);
      for (int lane = 0; lane < usedBefore.length; lane++) {
        double[] prices = paths.prices()[lane];
        underlying.gradient(prices, gradient);
        for (int asset = 0; asset < assets; asset++) {
          own.parts()[date * assets + asset] += gradient[asset] * prices[asset];
          own.neutral()[date * assets + asset] += paths.neutralPrices()[asset][lane];
        }
        own.legUses()[actions.legs[lane]] += actions.multiples[lane];
        if (moveDates == 0) {
          usedBefore[lane] += (int) actions.amounts[lane];
        } else {
          own.moves()[date] += actions.amounts[lane];
          own.falls()[0] -= Math.min(actions.amounts[lane], 0);
        }
      }
      if (levelDates > 0) {
        own.levels()[date] += Arrays.stream(actions.positions).sum();
        double[] found = Distribution.quantilesOf(actions.positions);
        for (int i = 0; i < found.length; i++) {
          quantiles[date * found.length + i] = found[i];
        }
      }
    }
  }

  /** Adds a block that has run, and its paths' cash. */
  void add(ForecastSums block, RivalPaths.Cash totals) {
    sums.add(block.own);
    cash.add(totals);
    if (levelQuantiles.size() < QUANTILE_BLOCKS) {
      levelQuantiles.add(block.quantiles);
    }
  }

  int blocks() {
    return cash.size();
  }

  private int paths() {
    return blocks() * simulation.lanes();
  }

  /** Returns each path's total discounted cash. */
  double[] cash() {
    return joined(cash, RivalPaths.Cash::hedged);
  }

  ExerciseProfile profile() {
    return exercises.profile(paths());
  }

  /**
   * Returns the forecast. Tight bounds know the worst case's mean cash far better than these paths
   * do, so these then only measure how far the reference model's lies from it. Wide bounds say
   * little of what their policy earns.
   *
   * @param referenceCash the first blocks again, under the reference model; empty if that is the
   *     worst case
   */
  PolicyForecast forecast(Bracket bounds, List<RivalPaths.Cash> referenceCash) {
    double[] worst = cash();
    double[] alone = joined(cash, RivalPaths.Cash::alone);
    Moments seen = Moments.of(worst);
    boolean tight = bounds.width() <= 2 * Bracket.QUANTILE * seen.standardError();
    double worstMean = tight ? bounds.estimate() : seen.mean();
    List<RivalPaths.Cash> reference = referenceCash.isEmpty() ? cash : referenceCash;
    double[] own = joined(reference, RivalPaths.Cash::hedged);
    double[] ownAlone = joined(reference, RivalPaths.Cash::alone);
    double referenceMean =
        worstMean + (Moments.of(own).mean() - Moments.of(Arrays.copyOf(worst, own.length)).mean());
    // A hedge is worth nothing in the reference model.
    double ofHedge = referenceCash.isEmpty() ? 0 : seen.mean() - Moments.of(alone).mean();
    return new PolicyForecast(
        IntStream.range(0, prepared.dates()).mapToDouble(this::worstCasePrice).toArray(),
        Arrays.stream(sums.moves()).map(sum -> sum / paths()).toArray(),
        sums.falls()[0] / paths(),
        Arrays.stream(sums.legUses()).map(sum -> sum / paths()).toArray(),
        IntStream.range(0, levelDates).mapToObj(this::level).toList(),
        new PolicyForecast.Cash(distribution(referenceMean, own), distribution(worstMean, worst)),
        new PolicyForecast.Cash(
            distribution(referenceMean, ownAlone), distribution(worstMean - ofHedge, alone)),
        ownAlone);
  }

  private static Distribution distribution(double mean, double[] sample) {
    return new Distribution(mean, Distribution.quantilesOf(sample));
  }

  /** Corrects each asset's part by the amount that its neutral price missed the forward. */
  private double worstCasePrice(int date) {
    double price = underlying.constant();
    for (int asset = 0; asset < assets; asset++) {
      double part = sums.parts()[date * assets + asset];
      double neutral = sums.neutral()[date * assets + asset];
      double forward = simulation.forwards(date)[asset];
      if (!prepared.rewards().isLog(asset)) {
        double multiple = underlying.multiple(asset);
        price += multiple * forward + (part - multiple * neutral) / paths();
      } else {
        price += neutral > 0 ? forward * (part / neutral) : forward;
      }
    }
    return price;
  }

  private Distribution level(int date) {
    double[] quantiles = new double[Distribution.PROBABILITIES.size()];
    double[] byBlock = new double[levelQuantiles.size()];
    for (int i = 0; i < quantiles.length; i++) {
      for (int block = 0; block < byBlock.length; block++) {
        byBlock[block] = levelQuantiles.get(block)[date * quantiles.length + i];
      }
      Arrays.sort(byBlock);
      quantiles[i] = byBlock[byBlock.length / 2];
    }
    return new Distribution(sums.levels()[date] / paths(), quantiles);
  }

  private static double[] joined(
      List<RivalPaths.Cash> blocks, Function<RivalPaths.Cash, double[]> part) {
    return blocks.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
  }
}
