package io.snell.engine.published.plan;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.OutOfTime;

/**
 * Watches one attempt at a pricing: reports its progress, and ends it if it is cancelled or cannot
 * finish in time. It never alters an attempt that does finish, except that the lower bound, which
 * comes last, may stop with fewer paths.
 */
public final class Timekeeper {

  /** The share of the time after which the speed so far is trusted. */
  private static final double WARM_UP = 0.15;

  /** The share of the lower bound's paths that there must be time for. */
  private static final double LOWER_SHARE = 0.25;

  private final Execution execution;
  private final Monitor monitor;
  private final Effort effort;
  private final double progressBefore;
  private final double secondsAtStart;
  private final double secondsAllowed;
  private final double totalWork;
  private final double neededWork;
  private Phase phase = Phase.FIRST_PATHS;
  private double workPerPathStep;
  private double workDone;

  /**
   * Starts the watch.
   *
   * @param secondsAllowed may be infinite
   * @param progressBefore the share of the progress that abandoned attempts have reported
   */
  public Timekeeper(
      Execution execution, Effort effort, double secondsAllowed, double progressBefore) {
    this.execution = execution;
    this.effort = effort;
    this.secondsAllowed = secondsAllowed;
    this.progressBefore = progressBefore;
    monitor = execution.monitor();
    secondsAtStart = monitor.secondsLeft();
    totalWork = Math.max(effort.work(), 1);
    neededWork = totalWork - (1 - LOWER_SHARE) * effort.work(Phase.LOWER_BOUND);
  }

  synchronized void begin(Phase next) {
    phase = next;
    workPerPathStep = effort.work(next) / Math.max(effort.pathSteps(next), 1);
  }

  /** Records that some paths were taken over one step, then does a {@link #check}. */
  public synchronized void advance(int paths) {
    workDone += paths * workPerPathStep;
    monitor.progress(progress(), phase.label);
    check();
  }

  /** Throws if the pricing is cancelled, or if the attempt is late or is going to be. */
  public synchronized void check() {
    execution.checkCancelled();
    if (Double.isFinite(secondsAllowed)) {
      double seconds = secondsAtStart - monitor.secondsLeft();
      double spent = seconds / secondsAllowed;
      boolean behind = spent > WARM_UP && spent > workDone / neededWork;
      if (seconds >= secondsAllowed || (behind && phase != Phase.LOWER_BOUND)) {
        throw new OutOfTime();
      }
    }
  }

  public synchronized double progress() {
    return progressBefore + (1 - progressBefore) * Math.min(workDone / totalWork, 1);
  }

  /** Returns the {@link Effort#work} done per second. */
  public synchronized double speed() {
    return workDone / (secondsAtStart - monitor.secondsLeft());
  }
}
