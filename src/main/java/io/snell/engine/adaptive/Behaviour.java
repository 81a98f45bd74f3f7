package io.snell.engine.adaptive;

import io.snell.engine.Estimate;
import io.snell.engine.Execution;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.PathBlock;
import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.contract.Contract;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import io.snell.engine.model.MarketModel;
import io.snell.engine.model.Scale;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.ProfileTally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * How the fitted policy behaves under the fitted worst-case model: its exercise profile, and the
 * deltas of the price.
 *
 * <p>Policy and model are optimal, so to first order a change in a quote acts only through the
 * rewards, and a delta is the mean of their derivative along the paths.
 */
record Behaviour(ExerciseProfile profile, List<Estimate> deltas) {
  private static final int LANES = 256;
  private static final int MOST_BLOCKS = 128;
  private static final int LEAST_BLOCKS = 8;

  /** The model is chosen anew about this often on a path, and at least once in every period. */
  private static final int LEAPS = 24;

  /** Simulates for about so many nanoseconds of processor time, given that of one leap. */
  static Behaviour simulate(
      Setting setting,
      Fit fit,
      double budgetNanos,
      double leapNanos,
      long key,
      Execution execution) {
    Map<Period, Map<Integer, Step>> leaps = new HashMap<>();
    fit.periods()
        .forEach(period -> leaps.computeIfAbsent(period, unused -> leaps(setting, period)));
    double pathNanos =
        Math.max(LEAPS, setting.dates()) * leapNanos + setting.dates() * (leapNanos + 40);
    int blocks =
        (int) Math.max(LEAST_BLOCKS, Math.min(budgetNanos / (pathNanos * LANES), MOST_BLOCKS));
    ProfileTally tally = new ProfileTally(setting.contract());
    double[][][] sums = new double[blocks][][];
    execution.forEach(
        blocks,
        () -> new Walker(setting, fit, leaps, tally),
        (walker, block) -> {
          if (block == 0 || execution.monitor().secondsLeft() > 0) {
            sums[block] = walker.run(RandomStream.key(key, block));
          }
        });
    List<double[][]> done = Arrays.stream(sums).filter(Objects::nonNull).toList();
    int paths = done.size() * LANES;
    List<Estimate> deltas = new ArrayList<>();
    for (int quote = 0; quote < setting.problem().model().quotes(); quote++) {
      double mean = 0;
      double meanSquare = 0;
      for (double[][] block : done) {
        mean += block[0][quote] / paths;
        meanSquare += block[1][quote] / paths;
      }
      deltas.add(
          new Estimate(mean, Math.sqrt(Math.max(meanSquare - mean * mean, 0) / (paths - 1))));
    }
    return new Behaviour(tally.profile(paths), deltas);
  }

  /** Returns a period's steps merged into a few, by the index of the first that each covers. */
  private static Map<Integer, Step> leaps(Setting setting, Period period) {
    List<Step> steps = period.steps();
    double rate = setting.set().divergenceRate();
    int wanted = rate > 0 ? (LEAPS + setting.dates() - 1) / setting.dates() : 1;
    int stride = (steps.size() + wanted - 1) / wanted;
    Map<Integer, Step> leaps = new TreeMap<>();
    for (int i = 0; i < steps.size(); i += stride) {
      leaps.put(i, Step.merged(steps.subList(i, Math.min(i + stride, steps.size())), rate));
    }
    return leaps;
  }

  /** One thread's paths. */
  private static final class Walker {
    private final Setting setting;
    private final ProfileTally tally;
    private final PolicyWalk walk;
    private final PolicyWalk.Crossing crossing;
    private final int[] usedBefore = new int[LANES];
    private final double[][] derivatives;
    private final double[] gradient;

    Walker(Setting setting, Fit fit, Map<Period, Map<Integer, Step>> leaps, ProfileTally tally) {
      this.setting = setting;
      this.tally = tally;
      PathBlock paths = new PathBlock(setting, fit, LANES);
      walk = new PolicyWalk(fit.choices(), paths, setting.model().assets(), LANES);
      crossing =
          (date, held, totals) ->
              leaps
                  .getOrDefault(fit.periods().get(date), Map.of())
                  .forEach((fitted, step) -> paths.leapInWorstCase(date, fitted, step, held));
      derivatives = new double[setting.problem().model().quotes()][LANES];
      gradient = new double[setting.model().assets()];
    }

    /** Returns by quote the sum of the paths' derivatives, and the sum of their squares. */
    double[][] run(long key) {
      Arrays.fill(usedBefore, 0);
      Arrays.stream(derivatives).forEach(row -> Arrays.fill(row, 0));
      walk.run(key, crossing, this::record);
      return new double[][] {
        Arrays.stream(derivatives).mapToDouble(row -> Arrays.stream(row).sum()).toArray(),
        Arrays.stream(derivatives).mapToDouble(row -> Matrices.dot(row, row)).toArray()
      };
    }

    private void record(int date, PolicyWalk.Actions actions) {
      tally.add(date, usedBefore, actions.amounts(), LANES);
      double[][] prices = actions.prices();
      Contract contract = setting.contract();
      MarketModel market = setting.problem().model();
      double time = contract.times()[date];
      for (int lane = 0; lane < LANES; lane++) {
        if (actions.perReward()[lane] != 0) {
          usedBefore[lane] += (int) actions.amounts()[lane];
          double slope = contract.payoff().slope(date, contract.underlying().of(prices[lane]));
          double weight = actions.perReward()[lane] * setting.rewards().weight(date) * slope;
          contract.underlying().gradient(prices[lane], gradient);
          for (int asset = 0; asset < gradient.length; asset++) {
            derivatives[market.quoteOf(asset, time)][lane] +=
                weight
                    * gradient[asset]
                    * market.levelByQuote(asset, time)
                    * (market.scale() == Scale.LOG ? prices[lane][asset] : 1);
          }
        }
      }
    }
  }
}
