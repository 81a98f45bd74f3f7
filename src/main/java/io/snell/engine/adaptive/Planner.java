package io.snell.engine.adaptive;

import io.snell.engine.Bracket;
import io.snell.engine.Footprint;
import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Period;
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
  static final int PILOT_BLOCKS = 2;
  static final double COARSEST = 0.25;

  /** Resolutions from which plans choose; steps are whole, so small ones must be too. */
  private static final double[] RESOLUTIONS =
      DoubleStream.concat(
              DoubleStream.of(COARSEST, 0.5, 1, 2, 3),
              DoubleStream.iterate(4, r -> r <= 4096, r -> Math.round(1.25 * r)))
          .toArray();

  private static final int LEAST_BLOCKS = 4;
  private static final int MOST_PATHS = 4_000_000;
  private static final double LONGEST_REACH = 6;

  /** The share of the allowed width that a plan aims for, since its forecast is noisy. */
  private static final double AIM = 0.92;

  /**
   * One way to go on.
   *
   * @param width the forecast
   * @param nanos the predicted processor time
   */
  record Plan(double resolution, int lowerBlocks, int upperBlocks, double width, double nanos) {}

  private final Setting setting;
  private final Fitter fitter;
  private final double finest;
  private final int lanes;

  Planner(Setting setting, Fitter fitter, AdaptiveSettings settings) {
    this.setting = setting;
    this.fitter = fitter;
    finest = Math.max(32, 0.2 / settings.tolerance());
    long stateDates = Arrays.stream(setting.reachable()).mapToLong(states -> states.length).sum();
    lanes = stateDates > 300_000 ? 64 : stateDates > 5_000 ? 128 : 256;
  }

  /** Returns the paths in a block: fewer where one path is much work. */
  int lanes() {
    return lanes;
  }

  Footprint footprint() {
    return new Footprint(
        bytes(COARSEST),
        bytes(Arrays.stream(RESOLUTIONS).filter(r -> r <= finest).max().orElseThrow()));
  }

  /** Counts a fit twice, because the one before it is held until it has proved itself. */
  private long bytes(double resolution) {
    double sampling = 16.0 * lanes * setting.states().count() * 8 + 24.0 * MOST_PATHS / 2;
    return (long) (fitter.cost(resolution).bytes() * (resolution == COARSEST ? 1 : 1.6) + sampling);
  }

  /** Returns the resolution of the first pilot: a few dozen steps in all, if memory allows. */
  double firstResolution(long memoryBytes) {
    double wanted = Math.max(1, Math.min(40.0 / setting.dates(), 4));
    return Arrays.stream(RESOLUTIONS)
        .filter(r -> r <= wanted && bytes(r) <= memoryBytes)
        .max()
        .orElse(COARSEST);
  }

  /** Returns the predicted time of the fit, if it is new, and of so many blocks. */
  double nanos(double resolution, boolean newFit, int lowerBlocks, int upperBlocks) {
    double[] path = pathNanos(resolution);
    return (newFit ? fitter.cost(resolution).fitNanos() : 0)
        + lanes * (lowerBlocks * path[0] + upperBlocks * path[1]);
  }

  /** Returns the time of one path of the lower bound, and of one of the upper. */
  private double[] pathNanos(double resolution) {
    Fitter.Cost cost = fitter.cost(resolution);
    int[] steps = Period.stepCounts(setting, resolution);
    double reward = 10.0 * setting.model().assets();
    double[] nanos = new double[2];
    for (int date = 0; date < steps.length; date++) {
      int states = setting.reachable()[date].length;
      nanos[0] +=
          steps[date] * (cost.stepNanos() + cost.hedgeNanos()) + reward + 25 + cost.hedgeNanos();
      nanos[1] +=
          steps[date] * (cost.stepNanos() + states * cost.hedgeNanos()) + reward + 0.5 * states;
    }
    return nanos;
  }

  /**
   * Returns the cheapest plan that should meet the allowed width, or failing that the narrowest.
   *
   * @param last a sample at the current resolution
   * @param budgetNanos the processor time that a plan may take
   */
  Plan next(
      double resolution,
      BoundSample.Summary last,
      double allowed,
      long memoryBytes,
      double budgetNanos) {
    List<Plan> plans = new ArrayList<>();
    for (double candidate : RESOLUTIONS) {
      boolean finer =
          candidate > resolution && candidate <= Math.min(finest, LONGEST_REACH * resolution);
      if (candidate == resolution || (finer && bytes(candidate) <= memoryBytes)) {
        plan(resolution, candidate, last, AIM * allowed, budgetNanos).ifPresent(plans::add);
      }
    }
    return plans.stream()
        .filter(plan -> plan.width() <= AIM * allowed)
        .min(Comparator.comparingDouble(Plan::nanos))
        .orElseGet(() -> Collections.min(plans, Comparator.comparingDouble(Plan::width)));
  }

  private Optional<Plan> plan(
      double current, double resolution, BoundSample.Summary last, double aim, double budgetNanos) {
    boolean newFit = resolution != current;
    double fixed = newFit ? nanos(resolution, true, PILOT_BLOCKS, PILOT_BLOCKS) : 0;
    double shrink = Math.pow(current / resolution, fitter.order());
    double gap = last.bounds().gap() * shrink;
    double[] noise = {
      Bracket.QUANTILE * last.lower().deviation() * shrink,
      Bracket.QUANTILE * last.upper().deviation() * shrink
    };
    // Where the gap alone is too wide, more paths soon stop helping.
    double room = gap < aim ? aim - gap : gap / 4;
    double[] cost = pathNanos(resolution);
    // Paths in proportion to (noise / cost)^(2/3) fill the room at the least cost.
    double scale =
        (Math.cbrt(noise[0] * noise[0] * cost[0]) + Math.cbrt(noise[1] * noise[1] * cost[1]))
            / room;
    double[] blocks = new double[2];
    for (int i = 0; i < 2; i++) {
      double paths = room > 0 ? scale * scale * Math.pow(noise[i] / cost[i], 2.0 / 3) : 0;
      blocks[i] =
          Math.max(
              Math.min(Math.max(paths, honestPaths(last)), MOST_PATHS / 2.0) / lanes, LEAST_BLOCKS);
    }
    double affordable =
        (budgetNanos - fixed) / (lanes * (blocks[0] * cost[0] + blocks[1] * cost[1]));
    if (newFit && affordable * Math.min(blocks[0], blocks[1]) < LEAST_BLOCKS) {
      return Optional.empty();
    }
    int lower = evenBlocks(blocks[0] * Math.min(affordable, 1));
    int upper = evenBlocks(blocks[1] * Math.min(affordable, 1));
    double width =
        gap
            + noise[0] / Math.sqrt((double) lower * lanes)
            + noise[1] / Math.sqrt((double) upper * lanes);
    return Optional.of(
        new Plan(
            resolution, lower, upper, width, fixed + lanes * (lower * cost[0] + upper * cost[1])));
  }

  private static int evenBlocks(double blocks) {
    return 2 * (int) Math.max(Math.ceil(blocks / 2), 1);
  }

  /** Returns the fewest paths whose standard error can be trusted, given heavy tails and jumps. */
  private double honestPaths(BoundSample.Summary last) {
    double paths = 10 * Math.min(Math.max(last.lower().kurtosis(), last.upper().kurtosis()), 1000);
    for (double intensity : setting.model().intensities()) {
      double chance = -Math.expm1(-intensity * setting.contract().maturity());
      paths = Math.max(paths, chance > 0 ? Math.min(500 / chance, 50_000) : 0);
    }
    return paths;
  }
}
