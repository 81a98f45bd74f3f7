package io.snell.engine.adaptive;

import io.snell.engine.Bracket;
import io.snell.engine.Footprint;
import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Chooses the resolution and the paths that should meet a tolerance at the least cost, from the
 * last sample and predicted costs alone.
 *
 * <p>The gap between the bounds and the noise of one path both fall about as a power of the
 * resolution, and the width is that gap plus standard errors that fall as the root of the paths.
 */
final class Planner {
  static final double COARSEST = 0.25;

  /** The fewest blocks of paths from which bounds can be formed. */
  static final int LEAST_BLOCKS = 2;

  /** Resolutions from which plans choose; steps are whole, so small ones must be too. */
  private static final double[] RESOLUTIONS =
      DoubleStream.concat(
              DoubleStream.of(COARSEST, 0.5, 1, 2, 3),
              DoubleStream.iterate(4, r -> r <= 20_000, r -> Math.round(1.25 * r)))
          .toArray();

  private static final int LEAST_REPORTED_BLOCKS = 4;
  private static final int BYTES_PER_PATH = 40;
  private static final int PATHS_IN_LEAST_MEMORY = 50_000;
  private static final int MOST_PATHS = 2_000_000;

  /** The first fit is quick, so that even a short time limit ends with a real fit. */
  private static final double FIRST_FIT_NANOS = 1e9;

  /** A new fit is at least and at most this much finer than the last. */
  private static final double SHORTEST_REACH = 1.4;

  private static final double LONGEST_REACH = 8;

  /** The shares of the allowed width that plans aim for; a miss costs more after a new fit. */
  private static final double AIM = 0.95;

  private static final double NEW_FIT_AIM = 0.8;

  /**
   * One way to go on.
   *
   * @param width the forecast
   * @param suffices whether that is narrow enough
   * @param nanos the predicted processor time
   */
  record Plan(
      double resolution,
      int lowerBlocks,
      int upperBlocks,
      double width,
      boolean suffices,
      double nanos) {}

  /** The predicted processor time of a fit, and of one block of paths for each bound. */
  record Times(double fit, double lowerBlock, double upperBlock) {
    /** A costly fit deserves a larger pilot before it is replaced. */
    int pilotBlocks() {
      return 2 * (int) Math.max(1, Math.min(0.1 * fit / (lowerBlock + upperBlock), 8));
    }

    double fitAndPilot() {
      return fit + pilotBlocks() * (lowerBlock + upperBlock);
    }
  }

  private final Setting setting;
  private final Fitter fitter;
  private final double finest;
  private final int mostPaths;
  private final int lanes;

  Planner(Setting setting, Fitter fitter, AdaptiveSettings settings) {
    this.setting = setting;
    this.fitter = fitter;
    finest = Math.max(24, 0.6 / settings.tolerance()) * Math.max(1, 8.0 / setting.dates());
    mostPaths =
        (int)
            Math.max(
                4 * PATHS_IN_LEAST_MEMORY,
                Math.min(4 / Math.pow(settings.tolerance(), 2), MOST_PATHS));
    long stateDates =
        setting.exercise().hasLevels()
            ? 100L * setting.dates()
            : Arrays.stream(setting.feasibleCounts()).asLongStream().sum();
    lanes = stateDates > 300_000 ? 64 : stateDates > 5_000 ? 128 : 256;
  }

  /** Returns the paths in a block: fewer where one path is much work. */
  int lanes() {
    return lanes;
  }

  Footprint footprint() {
    double limit = Arrays.stream(RESOLUTIONS).filter(r -> r <= finest).max().orElseThrow();
    return new Footprint(bytes(COARSEST), bytes(limit) + (long) BYTES_PER_PATH * mostPaths);
  }

  /**
   * Allows for the coarser fit that is held until this one has proved itself, and eight threads.
   */
  private long bytes(double resolution) {
    double recursion =
        8
            * 16.0
            * lanes
            * (setting.exercise().hasLevels()
                ? 2 * Resolution.of(resolution).dualCells()
                : setting.states().count());
    double fits =
        (resolution == COARSEST ? 1 : 1.5)
            * (double) fitter.cost(Resolution.of(resolution)).bytes();
    return (long) (fits + recursion + BYTES_PER_PATH * PATHS_IN_LEAST_MEMORY);
  }

  /** Returns the resolution of the first pilot: a few dozen steps in all, if that is cheap. */
  double firstResolution(long memoryBytes) {
    double wanted = Math.max(1, Math.min(60.0 / setting.dates(), 4));
    return Arrays.stream(RESOLUTIONS)
        .filter(r -> r <= wanted && bytes(r) <= memoryBytes && times(r).fit() <= FIRST_FIT_NANOS)
        .max()
        .orElse(COARSEST);
  }

  Times times(double resolution) {
    Fitter.Cost cost = fitter.cost(Resolution.of(resolution));
    int[] steps = Period.stepCounts(setting, resolution);
    double reward = 10.0 * setting.model().assets();
    Resolution all = Resolution.of(resolution);
    double lower = 0;
    double upper = 0;
    for (int date = 0; date < steps.length; date++) {
      double nodes = setting.nodes(date, all.levelCells());
      lower +=
          steps[date] * (cost.stepNanos() + cost.hedgeNanos()) + reward + 25 + cost.hedgeNanos();
      upper +=
          steps[date] * (cost.stepNanos() + cost.sharedNanos() + nodes * cost.nodeNanos())
              + reward
              + 0.25 * setting.nodes(date, all.dualCells()) * setting.moves(all.dualCells());
    }
    return new Times(cost.fitNanos(), lanes * lower, lanes * upper);
  }

  /**
   * Returns the cheapest plan that should meet the allowed width, or failing that the narrowest.
   *
   * @param last a sample at the current resolution
   * @param budgetNanos the processor time that a plan may take
   */
  Plan next(
      double current,
      BoundSample.Summary last,
      double allowed,
      long memoryBytes,
      double budgetNanos) {
    List<Plan> plans = new ArrayList<>();
    for (double resolution : RESOLUTIONS) {
      boolean finer =
          resolution >= SHORTEST_REACH * current
              && resolution <= Math.min(finest, LONGEST_REACH * current);
      if (resolution == current || (finer && bytes(resolution) <= memoryBytes)) {
        double paths =
            Math.min(
                mostPaths,
                PATHS_IN_LEAST_MEMORY
                    + Math.max(memoryBytes - bytes(resolution), 0) / (double) BYTES_PER_PATH);
        plan(current, resolution, last, allowed, paths, budgetNanos).ifPresent(plans::add);
      }
    }
    return plans.stream()
        .filter(Plan::suffices)
        .min(Comparator.comparingDouble(Plan::nanos))
        .orElseGet(() -> Collections.min(plans, Comparator.comparingDouble(Plan::width)));
  }

  private Optional<Plan> plan(
      double current,
      double resolution,
      BoundSample.Summary last,
      double allowed,
      double pathLimit,
      double budgetNanos) {
    boolean newFit = resolution != current;
    double aim = (newFit ? NEW_FIT_AIM : AIM) * allowed;
    Times times = times(resolution);
    double fixed = newFit ? times.fitAndPilot() : 0;
    // Without ambiguity the gap is second order in the noise. With it, compensators are first
    // order.
    double gapOrder =
        setting.set().divergenceRate() > 0 ? Math.min(fitter.order(), 1.15) : 1.4 * fitter.order();
    double gap = last.bounds().gap() * Math.pow(current / resolution, gapOrder);
    double perDeviation =
        Bracket.QUANTILE * Math.pow(current / resolution, fitter.order()) / Math.sqrt(lanes);
    double[] noise = {
      perDeviation * last.lower().deviation(), perDeviation * last.upper().deviation()
    };
    double[] cost = {times.lowerBlock(), times.upperBlock()};
    // Where the gap alone is too wide, more paths soon stop helping.
    double room = gap < aim ? aim - gap : gap / 4;
    // Blocks in proportion to (noise / cost)^(2/3) fill the room at the least cost.
    double scale =
        (Math.cbrt(noise[0] * noise[0] * cost[0]) + Math.cbrt(noise[1] * noise[1] * cost[1]))
            / room;
    double[] blocks = new double[2];
    for (int i = 0; i < 2; i++) {
      double wanted = room > 0 ? scale * scale * Math.pow(noise[i] / cost[i], 2.0 / 3) : 0;
      blocks[i] =
          Math.max(
              Math.min(Math.max(wanted, honestPaths(last) / lanes), pathLimit / lanes),
              LEAST_REPORTED_BLOCKS);
    }
    double affordable =
        Math.min((budgetNanos - fixed) / (blocks[0] * cost[0] + blocks[1] * cost[1]), 1);
    if (newFit && affordable * Math.min(blocks[0], blocks[1]) < LEAST_BLOCKS) {
      return Optional.empty();
    }
    int lower = 2 * (int) Math.max(Math.ceil(affordable * blocks[0] / 2), 1);
    int upper = 2 * (int) Math.max(Math.ceil(affordable * blocks[1] / 2), 1);
    double width = gap + noise[0] / Math.sqrt(lower) + noise[1] / Math.sqrt(upper);
    return Optional.of(
        new Plan(
            resolution,
            lower,
            upper,
            width,
            width <= aim,
            fixed + lower * cost[0] + upper * cost[1]));
  }

  /** Returns the fewest paths whose standard error can be trusted, given heavy tails and jumps. */
  private double honestPaths(BoundSample.Summary last) {
    double paths = 10 * Math.min(Math.max(last.lower().kurtosis(), last.upper().kurtosis()), 400);
    for (double intensity : setting.model().intensities()) {
      double chance = -Math.expm1(-intensity * setting.contract().maturity());
      paths = Math.max(paths, chance > 0 ? Math.min(500 / chance, PATHS_IN_LEAST_MEMORY) : 0);
    }
    return paths;
  }
}
