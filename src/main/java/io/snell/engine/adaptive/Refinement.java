package io.snell.engine.adaptive;

import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Resolution.Part;
import io.snell.engine.fit.ZeroFit;
import io.snell.engine.math.Checks;
import io.snell.engine.math.RandomStream;
import io.snell.engine.policy.Steering;
import io.snell.engine.problem.PreparedProblem;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;

/**
 * The search for bounds that meet the tolerance: fit, take a small pilot sample, and either refine
 * the fit or draw the reported sample afresh. Before a costly refinement, small trials measure
 * which part of the resolution is short.
 *
 * <p>A reported sample that falls short is enlarged, never redrawn, so unlucky paths are not thrown
 * away. A pilot is never reported: the narrowest of several is narrow partly by luck. The clock
 * only cuts plans that could not finish; otherwise the seed decides everything.
 */
final class Refinement {
  /** The paths in a block. There are fewer where a path is much work, or the time is very short. */
  private static final int MOST_LANES = 256;

  private static final int FEWEST_LANES = 16;
  private static final int FEWEST_LANES_WITH_TIME = 64;
  private static final double MOST_BLOCK_NANOS = 5e7;

  /** The first pilot's paths, and then its fit with them, may take these shares of the time. */
  private static final double FIRST_PATHS_SHARE = 0.15;

  private static final double FIRST_FIT_SHARE = 0.2;

  /** Trials are made before a plan of at least this time, if they add at most this share to it. */
  private static final double WORTH_TRIALS_NANOS = 6e8;

  private static final double TRIALS_SHARE = 0.35;

  /**
   * The search has stalled if its error has not fallen to this share since it was this much
   * coarser.
   */
  private static final double STALLED_ERROR = 0.8;

  private static final double STALLED_PROMISE = 0.02;

  /** A pilot is repeated with another bet only before a plan that costs this many repeats. */
  private static final double PLANS_PER_REPEAT = 4;

  private static final int MOST_BETS = 4;

  /** A fit that displaces the best one may take this share of the time, so that it surely ends. */
  private static final double RISKED = 0.7;

  /** A share of the allowed width that is too small to matter. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The last sample may run this long past the time limit, so that it is not tiny. */
  private static final double GRACE_NANOS = 2e7;

  private static final int MORE_PATHS_IF_CROSSED = 8;

  /** The shares of the remaining progress that are shown for the stages. */
  private static final double FIRST_PROGRESS = 0.1;

  private static final double FIT_PROGRESS = 0.7;
  private static final double PILOT_PROGRESS = 0.02;
  private static final double SAMPLE_PROGRESS = 0.9;

  private final PreparedProblem prepared;
  private final Fitter fitter;
  private final Costs costs;
  private final Clock clock;
  private final int lanes;
  private final Planner planner;
  private final BestFits bestFits;
  private final AdaptiveSettings settings;
  private final Execution execution;
  private int draws;
  private boolean mayBet = true;
  private double leastPaths;

  /** The paths that the bet of the sample being drawn needs, as its pilot judged. */
  private double supportingPaths;

  private StopReason stopReason = StopReason.TIME;

  /** The predicted processor time of the last plan for which the time was too short. */
  private double nextNanos;

  /** The least error so far, and by what factor the refinements since were to reduce it. */
  private double leastError = Double.POSITIVE_INFINITY;

  private double promised = 1;

  Refinement(
      PreparedProblem prepared, Fitter fitter, AdaptiveSettings settings, Execution execution) {
    this.prepared = prepared;
    this.fitter = fitter;
    this.settings = settings;
    long bytes = execution.memoryBytes() - Steering.bytes(prepared.product());
    this.execution = new Execution(execution.helpers(), bytes, execution.monitor());
    costs = new Costs(prepared, fitter);
    clock = new Clock(execution);
    lanes = lanes(costs, FIRST_PATHS_SHARE * clock.budgetNanos());
    planner = new Planner(prepared, fitter, costs, lanes);
    bestFits = new BestFits(costs, (double) bytes);
  }

  /** Returns the paths in a block, if the first pilot's paths may take so much time. */
  static int lanes(Costs costs, double nanos) {
    double pathNanos = costs.of(Resolution.of(1)).upper();
    int lanes = halved(MOST_LANES, FEWEST_LANES_WITH_TIME, pathNanos, MOST_BLOCK_NANOS);
    return halved(lanes, FEWEST_LANES, leastSample(costs.of(Planner.COARSEST), 1), nanos);
  }

  /** Halves the lanes, down to a limit, until they take at most so long. */
  private static int halved(int lanes, int fewest, double laneNanos, double nanos) {
    return lanes > fewest && lanes * laneNanos > nanos
        ? halved(lanes / 2, fewest, laneNanos, nanos)
        : lanes;
  }

  private static double leastSample(Costs.Prediction cost, int lanes) {
    return cost.sample(Planner.LEAST_BLOCKS * lanes);
  }

  /** Returns the predicted processor time of the least work that gives any bounds. */
  static double leastNanos(Costs costs) {
    return leastSample(costs.ofZeroFit(), FEWEST_LANES);
  }

  /**
   * Returns the first bounds that meet the tolerance, or else the narrowest that were found. If
   * they cross, the search is repeated with no bets and many more paths.
   *
   * @throws ArithmeticException if they cross again
   */
  BoundedFit run() {
    BoundedFit found = search();
    if (found.summary().bounds().isCrossed(0)) {
      double rounding = prepared.rounding();
      if (found.summary().bounds().isCrossed(rounding)) {
        mayBet = false;
        leastPaths = MORE_PATHS_IF_CROSSED * (double) found.summary().upper().count();
        bestFits.distrust();
        found = search();
        found.summary().bounds().requireUncrossed(rounding);
      }
    }
    return found;
  }

  private BoundedFit search() {
    try {
      holdBackForLastSample();
      refine();
    } catch (OutOfTime e) {
      stopReason = StopReason.TIME;
    }
    clock.holdBack(0);
    BoundedFit best = bestFits.best();
    BoundedFit found = best == null ? withoutFit() : best.settled() ? best : confirmed(best);
    Checks.that(
        Double.isFinite(found.width()),
        "the model's prices overflow; reduce its volatilities, jumps or maturity");
    return found;
  }

  /** Until there is a sample to report, the time for the smallest one is kept. */
  private void holdBackForLastSample() {
    BoundedFit best = bestFits.best();
    clock.holdBack(
        best == null
            ? leastNanos(costs)
            : best.settled() ? 0 : leastSample(costs.of(best.resolution()), lanes));
  }

  private BoundedFit withoutFit() {
    double nanos = Math.max(clock.budgetNanos() / 2, MOST_BLOCK_NANOS);
    int few = halved(MOST_LANES, FEWEST_LANES, leastSample(costs.ofZeroFit(), 1), nanos);
    Fit fit = new ZeroFit(prepared);
    BoundSample sample = new BoundSample(prepared, fit, 1, 0, few, nextKey());
    int blocks = lastBlocks(leastSample(costs.ofZeroFit(), few), Planner.CAREFUL_PATHS / few);
    sample.grow(blocks, blocks, execution, share -> {});
    return bounded(fit, Planner.COARSEST, sample, true);
  }

  /** Draws fresh paths for the fit of a pilot after which the time ran out. */
  private BoundedFit confirmed(BoundedFit pilot) {
    double nanos = leastSample(costs.of(pilot.resolution()), lanes);
    double wanted = Math.max(leastPaths(pilot), Planner.CAREFUL_PATHS) / lanes;
    int blocks = lastBlocks(nanos, wanted);
    BoundSample sample = reportedSample(pilot, blocks);
    sample.grow(blocks, blocks, execution, share -> {});
    return bounded(pilot.fit(), pilot.resolution(), sample, true);
  }

  /** Returns the blocks of a sample that must end whatever the clock says. */
  private int lastBlocks(double leastNanos, double wanted) {
    double affordable =
        Planner.LEAST_BLOCKS * Math.max(clock.budgetNanos(), GRACE_NANOS) / leastNanos;
    return (int) Math.max(Math.min(Math.ceil(wanted), affordable), Planner.LEAST_BLOCKS);
  }

  /**
   * Returns an empty sample for a pilot's fit, which bets only if so many blocks can support that.
   */
  private BoundSample reportedSample(BoundedFit pilot, int blocks) {
    double bet = (double) blocks * lanes >= pilot.bet().leastPaths() ? pilot.bet().next() : 0;
    supportingPaths = bet > 0 ? pilot.bet().leastPaths() : 0;
    return sample(pilot.fit(), pilot.resolution(), bet, nextKey());
  }

  /** Returns the fewest paths whose bounds and errors can be trusted, as far as a sample shows. */
  private double leastPaths(BoundedFit last) {
    double forBet = last.bet().next() > 0 ? last.bet().leastPaths() : 0;
    return Math.max(Math.max(planner.honestPaths(last.summary()), forBet), leastPaths);
  }

  boolean meetsTolerance(BoundedFit found) {
    return found.settled() && found.width() <= allowedWidth(found.summary());
  }

  /** Says why a result falls short of the tolerance, and what would help. */
  String shortfall(BoundedFit found) {
    return stopReason.cause(clock.secondsNeededFor(nextNanos))
        + (found.fit().isZero() ? "" : stopReason.hint(prepared, fitter, found.summary().bounds()));
  }

  private void refine() {
    Resolution first =
        planner.first(execution.memoryBytes(), FIRST_FIT_SHARE * clock.budgetNanos());
    if (planner.fitAndPilot(first) > 2 * clock.budgetNanos()) {
      lackTimeFor(planner.fitAndPilot(first));
      return;
    }
    long pilotKey = nextKey();
    BoundedFit last = pilot(first, 0, pilotKey, FIRST_PROGRESS);
    ErrorBudget errors = ErrorBudget.equal(fitter.parts(first));
    BoundSample sample = null;
    // A fit that has diverged gives no finite bounds, and a finer one would not mend it.
    while (Double.isFinite(last.width()) && !meetsTolerance(last)) {
      if (sample == null) {
        last = withBetterBet(last, errors, pilotKey);
      }
      Planner.Plan plan = plan(last, errors);
      if (errors.source() != ErrorBudget.Origin.TRIALS
          && sample == null
          && isWorthTrials(last, plan)) {
        errors = measure(last, pilotKey);
        plan = plan(last, errors);
      }
      Resolution next = plan.resolution();
      if (!next.equals(last.resolution())) {
        double factor = errors.factor(last.resolution(), next, planner.gapOrder());
        double bet = last.bet().forFiner(factor);
        promised *= factor;
        errors = errors.carried(last.resolution(), next, fitter.parts(next), planner.gapOrder());
        pilotKey = nextKey();
        // These three let go of the fits that have no room beside the next.
        bestFits.makeRoomFor(planner.bytesWithBets(next));
        sample = null;
        last = Objects.requireNonNull(bestFits.best());
        last = pilot(next, bet, pilotKey, FIT_PROGRESS * planner.fitAndPilot(next) / plan.nanos());
        noteProgress(last);
        continue;
      }
      if (sample == null) {
        sample = reportedSample(last, Math.min(plan.lowerBlocks(), plan.upperBlocks()));
      } else if (plan.lowerBlocks() * lanes <= last.summary().lower().count()
          && plan.upperBlocks() * lanes <= last.summary().upper().count()) {
        return;
      }
      double before = clock.secondsLeft();
      double drawn = last.settled() ? nanosOf(last) : 0;
      last = draw(last.fit(), next, sample, plan.lowerBlocks(), plan.upperBlocks(), true);
      clock.timed(before, nanosOf(last) - drawn);
    }
  }

  /** Repeats a pilot for as long as another bet may do much better, and keeps the best. */
  private BoundedFit withBetterBet(BoundedFit pilot, ErrorBudget errors, long key) {
    Resolution resolution = pilot.resolution();
    double repeat = planner.fitAndPilot(resolution) - costs.of(resolution).fit();
    Set<Double> tried = new HashSet<>(Set.of(pilot.bet().size()));
    BoundedFit best = pilot;
    BoundedFit latest = pilot;
    while (mayBet && tried.size() < MOST_BETS && hasRoomForBets(resolution)) {
      double bet = latest.bet().other(Math.min(latest.summary().bounds().gap(), latest.error()));
      if (!tried.add(bet)) {
        break;
      }
      Planner.Plan plan = plan(best, errors);
      if (plan.suffices() && plan.nanos() < PLANS_PER_REPEAT * repeat) {
        break;
      }
      latest = pilot(pilot.fit(), resolution, bet, key);
      best = latest.summary().bounds().gap() < best.summary().bounds().gap() ? latest : best;
    }
    return best;
  }

  private boolean hasRoomForBets(Resolution resolution) {
    return planner.bytesWithBets(resolution) <= execution.memoryBytes();
  }

  private BoundSample sample(Fit fit, Resolution resolution, double bet, long key) {
    return new BoundSample(prepared, fit, resolution.dualCells(), mayBet ? bet : 0, lanes, key);
  }

  private void noteProgress(BoundedFit pilot) {
    if (pilot.error() < STALLED_ERROR * leastError) {
      leastError = pilot.error();
      promised = 1;
    }
  }

  /** Returns the next plan, and notes which limit, if any, keeps it from being a better one. */
  private Planner.Plan plan(BoundedFit last, ErrorBudget errors) {
    double endless = Double.POSITIVE_INFINITY;
    boolean stalled = promised < STALLED_PROMISE;
    Planner.Standing now =
        new Planner.Standing(
            last.resolution(),
            last.summary(),
            last.typicalShare(),
            errors,
            leastPaths(last),
            allowedWidth(last.summary()),
            (double) execution.memoryBytes(),
            bestFits.heldBytes(),
            stalled,
            last.settled() ? nanosOf(last) : 0,
            endless);
    Planner.Plan plan = planner.next(now);
    double budget = clock.budgetNanos();
    stopReason = stalled ? StopReason.STALLED : StopReason.MEMORY;
    if (plan.nanos() > budget) {
      lackTimeFor(plan.nanos());
      return planner.next(now.within(budget));
    }
    if (plan.suffices()) {
      return plan;
    }
    // Memory is short, so the next fit may have to take the place of the best one.
    Planner.Standing alone = now.holding(bestFits.leastBytes());
    Planner.Plan larger = planner.next(alone);
    if (!larger.resolution().equals(plan.resolution()) && larger.nanos() > RISKED * budget) {
      lackTimeFor(larger.nanos() / RISKED);
      larger = planner.next(alone.within(RISKED * budget));
    }
    boolean gains = !larger.resolution().equals(last.resolution()) && larger.width() < plan.width();
    return gains ? larger : plan;
  }

  /** Returns the predicted processor time of the paths behind some bounds. */
  private double nanosOf(BoundedFit found) {
    Costs.Prediction cost = costs.of(found.resolution());
    return cost.lower() * found.summary().lower().count()
        + cost.upper() * found.summary().upper().count();
  }

  private void lackTimeFor(double nanos) {
    nextNanos = nanos;
    stopReason = clock.isNearlyUp() ? StopReason.TIME : StopReason.NEXT_FIT;
  }

  private boolean isWorthTrials(BoundedFit last, Planner.Plan plan) {
    Set<Part> parts = fitter.parts(last.resolution());
    List<Resolution> trials =
        parts.stream().map(part -> ErrorBudget.trial(last.resolution(), part)).toList();
    double trialNanos = trials.stream().mapToDouble(planner::fitAndPilot).sum();
    double room =
        execution.memoryBytes() - bestFits.heldBytes() - costs.of(last.resolution()).fitBytes();

    // A plan that does not suffice is only a step towards a costlier one, or is all that fits.
    double ahead =
        plan.suffices()
            ? plan.nanos()
            : Math.max(plan.nanos() * plan.width() / allowedWidth(last.summary()), plan.nanos());
    return parts.size() > 1
        && trials.stream().allMatch(trial -> planner.bytesWithBets(trial) <= room)
        && promised >= STALLED_PROMISE
        && (!plan.suffices() || !plan.resolution().equals(last.resolution()))
        && ahead > WORTH_TRIALS_NANOS
        && trialNanos < TRIALS_SHARE * Math.min(ahead, clock.budgetNanos());
  }

  /** The trials use the pilot's random numbers, so that they differ by their resolution alone. */
  private ErrorBudget measure(BoundedFit last, long key) {
    int blocks = planner.pilotBlocks(last.resolution());
    return ErrorBudget.measure(
        last.resolution(),
        fitter.parts(last.resolution()),
        last.error(),
        trial -> {
          Fit fit = fitter.fit(trial, key, execution, clock.stage("fitting", PILOT_PROGRESS));
          BoundSample sample = sample(fit, trial, last.bet().size(), ~key);
          sample.grow(blocks, blocks, execution, clock.stage("fitting", PILOT_PROGRESS));
          return sample.error();
        },
        planner.gapOrder());
  }

  private BoundedFit pilot(Resolution resolution, double bet, long key, double progressShare) {
    double before = clock.secondsLeft();
    Fit fit = fitter.fit(resolution, key, execution, clock.stage("fitting", progressShare));
    BoundedFit found = pilot(fit, resolution, bet, key);
    clock.timed(before, planner.fitAndPilot(resolution));
    return found;
  }

  private BoundedFit pilot(Fit fit, Resolution resolution, double bet, long key) {
    int blocks = planner.pilotBlocks(resolution);
    return draw(fit, resolution, sample(fit, resolution, bet, ~key), blocks, blocks, false);
  }

  private BoundedFit draw(
      Fit fit,
      Resolution resolution,
      BoundSample sample,
      int lowerBlocks,
      int upperBlocks,
      boolean planned) {
    DoubleConsumer stage =
        planned ? clock.stage("bounding", SAMPLE_PROGRESS) : clock.stage("fitting", PILOT_PROGRESS);
    try {
      sample.grow(lowerBlocks, upperBlocks, execution, stage);
    } catch (OutOfTime e) {
      // The clock does not look at the values, so a sample that it cuts short is still a fair one.
      if (sample.blocks() >= Planner.LEAST_BLOCKS) {
        boolean settled = planned && sample.blocks() * lanes >= supportingPaths;
        keep(bounded(fit, resolution, sample, settled));
      }
      throw e;
    }
    return keep(bounded(fit, resolution, sample, planned));
  }

  private BoundedFit keep(BoundedFit found) {
    bestFits.offer(found, meetsTolerance(found));
    holdBackForLastSample();
    return found;
  }

  private BoundedFit bounded(Fit fit, Resolution resolution, BoundSample sample, boolean settled) {
    BoundSample.Summary summary = sample.summary(NEGLIGIBLE * settings.allowedWidth(sample.mean()));
    return new BoundedFit(fit, resolution, summary, settled, sample.error(), sample.bet());
  }

  private double allowedWidth(BoundSample.Summary summary) {
    return settings.allowedWidth(summary.lower().mean() / 2 + summary.upper().mean() / 2);
  }

  long nextKey() {
    return RandomStream.key(settings.seed(), draws++);
  }
}
