package io.snell.engine.adaptive;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Footprint;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.bound.RareJumps;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Resolution.Part;
import io.snell.engine.math.Moments;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the resolution and the paths that should meet a tolerance at the least cost, from the
 * last sample and predicted costs alone.
 *
 * <p>The gap between the bounds and the noise of one path both fall about as a power of the
 * resolution, and the width is that gap plus standard errors that fall as the root of the paths.
 */
final class Planner {
  /** The coarsest fit that still gives useful advice. It sets the least memory of a job. */
  static final Resolution COARSEST = Resolution.of(0.25);

  /** The fewest blocks of paths from which bounds can be formed, and that a plan reports. */
  static final int LEAST_BLOCKS = 2;

  private static final int LEAST_REPORTED_BLOCKS = 4;

  /** A path's values and densities, and the copies that a summary makes of them. */
  private static final int BYTES_PER_PATH = 72;

  private static final int PATHS_IN_LEAST_MEMORY = 50_000;

  /** A job asks for the memory of a fit this much finer than 1 / tolerance, and so many paths. */
  private static final double PREFERRED_FINENESS = 0.6;

  private static final double PREFERRED_FINENESS_IF_AMBIGUOUS = 5;
  private static final double PREFERRED_PATHS = 1_000_000;

  /** However loose the tolerance, it asks for a fit this fine, and for a coarser one beside it. */
  private static final double LEAST_PREFERRED = 24;

  private static final double FITS_HELD = 1.5;

  /** With fewer dates than this, each period needs more steps in proportion. */
  private static final double FEW_DATES = 8;

  /** The first fit has about this many steps in all, but at most so many in a period. */
  private static final double FIRST_STEPS = 60;

  private static final double MOST_FIRST_STEPS = 4;

  /** The first fit is quick, so that even a short time limit ends with a real fit. */
  private static final double FIRST_FIT_NANOS = 2e9;

  /** A pilot takes this share of its fit's time, up to so many blocks for each bound. */
  private static final double PILOT_SHARE = 0.1;

  private static final int MOST_PILOT_BLOCKS = 16;

  /** From one candidate to the next, a part of the resolution grows by this factor. */
  private static final double GROWTH = 1.25;

  /**
   * Cells and steps come in whole numbers, so a step that seems free is taken to cost this share.
   */
  private static final double LEAST_EXTRA_EFFORT = 0.03;

  /** A new fit must promise at most this share of the error, and no part may grow by more. */
  private static final double LEAST_GAIN = 0.7;

  private static final double LONGEST_REACH = 8;

  /** Where time or memory allows no such fit, a last one may promise this share. */
  private static final double LEAST_LAST_GAIN = 0.88;

  /** The shares of the allowed width that plans aim for; a miss costs more after a new fit. */
  private static final double AIM = 0.95;

  private static final double NEW_FIT_AIM = 0.85;

  /** Where the gap alone is too wide, paths are drawn until their noise is this share of it. */
  private static final double NOISE_BESIDE_WIDE_GAP = 0.25;

  /** With ambiguity the gap is of about first order. Without, it is nearly the noise squared. */
  private static final double AMBIGUOUS_ORDER = 1.15;

  private static final double GAP_ORDER_PER_NOISE_ORDER = 1.4;

  /**
   * A standard error can be trusted with so many paths for each unit of kurtosis, up to a limit.
   */
  private static final double PATHS_PER_KURTOSIS = 10;

  private static final double MOST_KURTOSIS = 400;

  /** So many are drawn where nothing is known of the tails, if there is time. */
  static final double CAREFUL_PATHS = PATHS_PER_KURTOSIS * MOST_KURTOSIS;

  /**
   * One way to go on.
   *
   * @param width the forecast
   * @param suffices whether that is narrow enough
   * @param nanos the predicted processor time
   */
  record Plan(
      Resolution resolution,
      int lowerBlocks,
      int upperBlocks,
      double width,
      boolean suffices,
      double nanos) {}

  /**
   * What a plan starts from, and what it may take.
   *
   * @param last a sample at the current resolution
   * @param typical the share of its width that is not bad luck
   * @param leastPaths the fewest for each bound
   * @param allowed the widest interval that meets the tolerance
   * @param held the bytes of the earlier fits that stay until a new one has proved itself
   * @param stalled whether finer fits have stopped helping, so that only paths may be added
   * @param drawn the processor time of the paths that a plan on the current fit can keep
   * @param nanos of processor time
   */
  record Standing(
      Resolution current,
      BoundSample.Summary last,
      double typical,
      ErrorBudget errors,
      double leastPaths,
      double allowed,
      double bytes,
      double held,
      boolean stalled,
      double drawn,
      double nanos) {
    Standing within(double otherNanos) {
      return new Standing(
          current,
          last,
          typical,
          errors,
          leastPaths,
          allowed,
          bytes,
          held,
          stalled,
          drawn,
          otherNanos);
    }

    Standing holding(double otherBytes) {
      return new Standing(
          current,
          last,
          typical,
          errors,
          leastPaths,
          allowed,
          bytes,
          otherBytes,
          stalled,
          drawn,
          nanos);
    }
  }

  private final PreparedProblem prepared;
  private final Fitter fitter;
  private final Costs costs;
  private final int lanes;

  Planner(PreparedProblem prepared, Fitter fitter, Costs costs, int lanes) {
    this.prepared = prepared;
    this.fitter = fitter;
    this.costs = costs;
    this.lanes = lanes;
  }

  Footprint footprint(double tolerance) {
    double fineness = prepared.isAmbiguous() ? PREFERRED_FINENESS_IF_AMBIGUOUS : PREFERRED_FINENESS;
    double finest =
        Math.max(fineness / tolerance, LEAST_PREFERRED) * Math.max(1, FEW_DATES / prepared.dates());
    // A coarser fit is held until the finest has proved itself.
    double preferred =
        FITS_HELD * bytesWithBets(Resolution.of(finest)) + BYTES_PER_PATH * PREFERRED_PATHS;
    return new Footprint((long) bytes(COARSEST), (long) Math.min(preferred, 1e15));
  }

  double bytes(Resolution resolution) {
    return costs.of(resolution).bytes(lanes) + BYTES_PER_PATH * PATHS_IN_LEAST_MEMORY;
  }

  double bytesWithBets(Resolution resolution) {
    return bytes(resolution) + costs.of(resolution).betBytes(lanes);
  }

  /** Returns the resolution of the first pilot: a few dozen steps in all, if that is cheap. */
  Resolution first(long memoryBytes, double nanos) {
    double wanted =
        Math.floor(Math.max(1, Math.min(FIRST_STEPS / prepared.dates(), MOST_FIRST_STEPS)));
    for (double all = wanted; all > COARSEST.steps(); all /= 2) {
      Resolution resolution = Resolution.of(all);
      if (bytes(resolution) <= memoryBytes
          && costs.of(resolution).fit() <= FIRST_FIT_NANOS
          && fitAndPilot(resolution) <= nanos) {
        return resolution;
      }
    }
    return COARSEST;
  }

  /** A costly fit deserves a larger pilot before it is replaced. */
  int pilotBlocks(Resolution resolution) {
    Costs.Prediction cost = costs.of(resolution);
    double pairs = PILOT_SHARE * cost.fit() / cost.sample(lanes);
    return 2 * (int) Math.max(1, Math.min(pairs, MOST_PILOT_BLOCKS / 2.0));
  }

  double fitAndPilot(Resolution resolution) {
    Costs.Prediction cost = costs.of(resolution);
    return cost.fit() + cost.sample(pilotBlocks(resolution) * lanes);
  }

  /** Returns the power of the resolution by which the gap falls. */
  double gapOrder() {
    return prepared.isAmbiguous()
        ? Math.min(fitter.order(), AMBIGUOUS_ORDER)
        : GAP_ORDER_PER_NOISE_ORDER * fitter.order();
  }

  /**
   * Returns the cheapest plan that should meet the allowed width, or failing that the narrowest.
   */
  Plan next(Standing now) {
    List<Plan> plans = new ArrayList<>();
    plan(now, now.current()).ifPresent(plans::add);
    List<Plan> smallSteps = new ArrayList<>();
    double cheapest = plans.get(0).suffices() ? plans.get(0).nanos() : now.nanos();
    Optional<Resolution> finer = now.stalled() ? Optional.empty() : finer(now, now.current());
    for (;
        finer.isPresent() && costs.of(finer.get()).fit() < cheapest;
        finer = finer(now, finer.get())) {
      double factor = now.errors().factor(now.current(), finer.get(), gapOrder());
      if (factor <= LEAST_GAIN) {
        Optional<Plan> plan = plan(now, finer.get());
        plan.ifPresent(plans::add);
        cheapest =
            Math.min(plan.filter(Plan::suffices).map(Plan::nanos).orElse(cheapest), cheapest);
      } else if (factor <= LEAST_LAST_GAIN) {
        plan(now, finer.get()).ifPresent(smallSteps::add);
      }
    }
    if (plans.size() == 1 && !plans.get(0).suffices()) {
      plans.addAll(smallSteps);
    }
    return plans.stream()
        .filter(Plan::suffices)
        .min(Comparator.comparingDouble(Plan::nanos))
        .orElseGet(() -> Collections.min(plans, Comparator.comparingDouble(Plan::width)));
  }

  /**
   * Returns the next candidate. With measured shares it refines the part that removes the most
   * error for its cost, and otherwise all parts alike.
   */
  private Optional<Resolution> finer(Standing now, Resolution from) {
    // Once the worst part can go no further, the next pilot must say how to go on.
    Part worst = now.errors().worst(now.current(), from, gapOrder());
    if (!isWithinReach(now.current(), from.with(worst, grown(from.get(worst))))) {
      return Optional.empty();
    }
    List<Resolution> options = new ArrayList<>();
    Resolution together = from;
    for (Part part : now.errors().byPart().keySet()) {
      options.add(from.with(part, grown(from.get(part))));
      together = together.with(part, grown(from.get(part)));
    }
    if (now.errors().source() == ErrorBudget.Origin.GUESS) {
      options = List.of(together);
    }
    double error = now.errors().factor(now.current(), from, gapOrder());
    return options.stream()
        .filter(
            option ->
                isWithinReach(now.current(), option)
                    && bytesWithBets(option) + now.held() <= now.bytes())
        .max(
            Comparator.comparingDouble(
                option ->
                    (error - now.errors().factor(now.current(), option, gapOrder()))
                        / Math.max(effort(option) / effort(from) - 1, LEAST_EXTRA_EFFORT)));
  }

  private static boolean isWithinReach(Resolution from, Resolution to) {
    return Arrays.stream(Part.values())
        .allMatch(part -> to.get(part) <= LONGEST_REACH * Math.max(from.get(part), 1));
  }

  /** Steps are whole, so small resolutions must be too. */
  private static double grown(double value) {
    return value < 1
        ? Math.min(2 * value, 1)
        : Math.max(Math.floor(GROWTH * value + 0.5), Math.floor(value) + 1);
  }

  /** Returns the time of a fit and a typical sample on it. */
  private double effort(Resolution resolution) {
    Costs.Prediction cost = costs.of(resolution);
    return cost.fit() + cost.sample(MOST_PILOT_BLOCKS * lanes);
  }

  private Optional<Plan> plan(Standing now, Resolution resolution) {
    boolean newFit = !resolution.equals(now.current());
    double aim = (newFit ? NEW_FIT_AIM : AIM) * now.allowed();
    double fixed = newFit ? fitAndPilot(resolution) : -now.drawn();
    BoundSample.Summary last = now.last();
    double gap =
        Math.min(last.bounds().gap(), now.typical() * last.bounds().width())
            * now.errors().factor(now.current(), resolution, gapOrder());
    double perDeviation =
        Bracket.QUANTILE
            * now.typical()
            * now.errors().factor(now.current(), resolution, fitter.order())
            / Math.sqrt(lanes);
    double[] noise = {
      perDeviation * deviation(last.bounds().lower(), last.lower(), -1, now.leastPaths()),
      perDeviation * deviation(last.bounds().upper(), last.upper(), 1, now.leastPaths())
    };
    double[] cost = {lanes * costs.of(resolution).lower(), lanes * costs.of(resolution).upper()};
    double room = gap < aim ? aim - gap : NOISE_BESIDE_WIDE_GAP * gap;
    double mostPaths =
        PATHS_IN_LEAST_MEMORY + Math.max(now.bytes() - bytes(resolution), 0) / BYTES_PER_PATH;
    // Blocks in proportion to (noise / cost)^(2/3) fill the room at the least cost.
    double scale =
        (Math.cbrt(noise[0] * noise[0] * cost[0]) + Math.cbrt(noise[1] * noise[1] * cost[1]))
            / room;
    double[] blocks = new double[2];
    for (int i = 0; i < 2; i++) {
      double wanted = room > 0 ? scale * scale * Math.pow(noise[i] / cost[i], 2.0 / 3) : 0;
      double paths = Math.min(Math.max(wanted * lanes, now.leastPaths()), Math.min(mostPaths, 1e9));
      blocks[i] = Math.max(paths / lanes, LEAST_REPORTED_BLOCKS);
    }
    double affordable =
        Math.min((now.nanos() - fixed) / (blocks[0] * cost[0] + blocks[1] * cost[1]), 1);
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
            Math.max(fixed + lower * cost[0] + upper * cost[1], 0)));
  }

  /**
   * Returns a bound's standard error times the root of its paths, once there are at least so many.
   */
  private static double deviation(Estimate bound, Moments sample, double side, double paths) {
    double easing =
        sample.widening(side, Math.max(paths, sample.count()))
            / sample.widening(side, sample.count());
    return easing * bound.standardError() * Math.sqrt(sample.count());
  }

  /** Returns the fewest paths whose standard error can be trusted, given heavy tails and jumps. */
  double honestPaths(BoundSample.Summary last) {
    double kurtosis = Math.max(last.lower().kurtosis(), last.upper().kurtosis());
    double paths = PATHS_PER_KURTOSIS * Math.min(kurtosis, MOST_KURTOSIS);
    // Random prices that left no spread at all hide an event that is rarer than the sample is
    // large.
    boolean blind = last.upper().kurtosis() == 0 && isRandom();
    return blind ? PATHS_IN_LEAST_MEMORY : Math.max(paths, new RareJumps(prepared).pathsWanted());
  }

  private boolean isRandom() {
    double[][] covariance = prepared.model().covarianceWithJumps(prepared.maturity());
    return IntStream.range(0, covariance.length).anyMatch(i -> covariance[i][i] > 0);
  }
}
