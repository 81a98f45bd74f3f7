package io.snell.engine.adaptive;

import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.ZeroFit;
import io.snell.engine.math.RandomStream;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The search for bounds that meet the tolerance: fit, take a small pilot sample, and either refine
 * the fit or draw the reported sample afresh.
 *
 * <p>A reported sample that falls short is enlarged, never redrawn, so unlucky paths are not thrown
 * away. The clock only cuts plans that could not finish; otherwise the seed decides everything.
 */
final class Refinement {
  /** The share of the time that is kept for the estimates and for storing the result. */
  private static final double RESERVE = 0.08;

  /** Added to a stage's predicted time, so that warming up is not taken for a slow machine. */
  private static final double WARM_UP_NANOS = 1e8;

  /**
   * Valid bounds and the fit behind them.
   *
   * @param settled whether they are from a sample of planned size, as opposed to a pilot
   */
  record Outcome(Fit fit, double resolution, BoundSample.Summary summary, boolean settled) {
    double width() {
      return summary.bounds().width();
    }
  }

  private final Setting setting;
  private final Fitter fitter;
  private final Planner planner;
  private final AdaptiveSettings settings;
  private final Execution execution;
  private final double reserveSeconds;
  private double secondsPerNano;
  private double progress;
  private int draws;
  private boolean timedOut;
  private @Nullable Outcome best;

  Refinement(Setting setting, Fitter fitter, AdaptiveSettings settings, Execution execution) {
    this.setting = setting;
    this.fitter = fitter;
    this.settings = settings;
    this.execution = execution;
    planner = new Planner(setting, fitter, settings);
    reserveSeconds = Math.min(RESERVE * execution.monitor().secondsLeft(), 10);
  }

  /** Returns the first bounds that meet the tolerance, or else the narrowest that were found. */
  Outcome run() {
    try {
      refine();
    } catch (OutOfTime e) {
      timedOut = true;
    }
    if (best != null) {
      return best;
    }
    Fit fit = new ZeroFit(setting);
    BoundSample sample = new BoundSample(setting, fit, 1, planner.lanes(), nextKey());
    sample.grow(Planner.LEAST_BLOCKS, Planner.LEAST_BLOCKS, execution, share -> {});
    return new Outcome(fit, 0, summarise(sample), false);
  }

  /** Returns whether the time limit cut the search short. */
  boolean timedOut() {
    return timedOut;
  }

  boolean meetsTolerance(Outcome outcome) {
    return outcome.settled() && outcome.width() <= allowedWidth(outcome.summary());
  }

  private void refine() {
    Outcome last = pilot(planner.firstResolution(execution.memoryBytes()), 0.1);
    BoundSample sample = null;
    // A fit that has diverged gives no finite bounds, and a finer one would not mend it.
    while (Double.isFinite(last.width()) && !meetsTolerance(last)) {
      Planner.Plan plan = plan(last);
      if (plan.resolution() != last.resolution()) {
        double fitShare = planner.times(plan.resolution()).fitAndPilot() / plan.nanos();
        last = pilot(plan.resolution(), 0.7 * fitShare);
        sample = null;
        continue;
      }
      int lanes = planner.lanes();
      int lowerBlocks = plan.lowerBlocks();
      int upperBlocks = plan.upperBlocks();
      if (sample == null) {
        sample =
            new BoundSample(
                setting,
                last.fit(),
                Resolution.of(last.resolution()).dualCells(),
                lanes,
                nextKey());
      } else if (lowerBlocks * lanes <= last.summary().lower().count()
          && upperBlocks * lanes <= last.summary().upper().count()) {
        return;
      }
      last = draw(last.fit(), last.resolution(), sample, lowerBlocks, upperBlocks, true, 0.9);
    }
  }

  private Planner.Plan plan(Outcome last) {
    double allowed = allowedWidth(last.summary());
    double budget = 0.8 * (execution.monitor().secondsLeft() - reserveSeconds) / secondsPerNano;
    Planner.Plan plan =
        planner.next(
            last.resolution(),
            last.summary(),
            allowed,
            execution.memoryBytes(),
            Double.POSITIVE_INFINITY);
    if (plan.nanos() <= budget) {
      return plan;
    }
    timedOut = true;
    return planner.next(
        last.resolution(), last.summary(), allowed, execution.memoryBytes(), budget);
  }

  private Outcome pilot(double resolution, double progressShare) {
    double before = execution.monitor().secondsLeft();
    Fit fit =
        fitter.fit(
            Resolution.of(resolution), nextKey(), execution, stage("fitting", progressShare));
    BoundSample sample =
        new BoundSample(
            setting, fit, Resolution.of(resolution).dualCells(), planner.lanes(), nextKey());
    Planner.Times times = planner.times(resolution);
    Outcome outcome =
        draw(fit, resolution, sample, times.pilotBlocks(), times.pilotBlocks(), false, 0.02);
    double seconds = before - execution.monitor().secondsLeft();
    double typical = 1.5e-9 / execution.threads();
    secondsPerNano =
        Double.isFinite(seconds)
            ? Math.max(seconds / (times.fitAndPilot() + WARM_UP_NANOS), typical)
            : typical;
    return outcome;
  }

  private Outcome draw(
      Fit fit,
      double resolution,
      BoundSample sample,
      int lowerBlocks,
      int upperBlocks,
      boolean planned,
      double progressShare) {
    try {
      sample.grow(
          lowerBlocks,
          upperBlocks,
          execution,
          stage(planned ? "bounding" : "fitting", progressShare));
    } catch (OutOfTime e) {
      if (sample.isUsable()) {
        keep(new Outcome(fit, resolution, summarise(sample), false));
      }
      throw e;
    }
    return keep(new Outcome(fit, resolution, summarise(sample), planned));
  }

  private Outcome keep(Outcome outcome) {
    boolean enlarges =
        best != null && best.resolution() == outcome.resolution() && outcome.settled();
    if (Double.isFinite(outcome.width())
        && (best == null
            || enlarges
            || meetsTolerance(outcome)
            || outcome.width() < best.width())) {
      best = outcome;
    }
    return outcome;
  }

  /** Returns the checkpoint of a stage that stands for a share of the progress still to make. */
  private DoubleConsumer stage(String phase, double share) {
    double from = progress;
    double span = share * (1 - from);
    progress += span;
    return done -> {
      execution.checkCancelled();
      execution.monitor().progress(from + span * done, phase);
      if (execution.monitor().secondsLeft() < reserveSeconds) {
        throw new OutOfTime();
      }
    };
  }

  private BoundSample.Summary summarise(BoundSample sample) {
    return sample.summary(1e-4 * allowedWidth(sample.summary(0)));
  }

  private double allowedWidth(BoundSample.Summary summary) {
    return settings.allowedWidth(summary.lower().mean() / 2 + summary.upper().mean() / 2);
  }

  long nextKey() {
    return RandomStream.key(settings.seed(), draws++);
  }
}
