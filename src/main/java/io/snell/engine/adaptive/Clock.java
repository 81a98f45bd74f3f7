package io.snell.engine.adaptive;

import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import java.util.function.DoubleConsumer;

/** Keeps a pricing's time: what is left of it, how fast this machine is, and the progress made. */
final class Clock {
  /** The share of the time, up to a limit, that is kept for the estimates and for the result. */
  private static final double RESERVE = 0.08;

  private static final double MOST_RESERVE_SECONDS = 10;

  /** The share of the rest that a plan may count on, since predictions are rough. */
  private static final double PLANNED = 0.8;

  /** With this share of the time left, it has as good as run out. */
  private static final double LAST_SHARE = 0.25;

  /** Until something has been timed, one thread is taken to need this multiple of a prediction. */
  static final double TYPICAL_SLOWNESS = 1.3;

  /** No machine is taken to need less than this multiple. */
  private static final double LEAST_SLOWNESS = 0.6;

  /** Added to a stage's predicted time, so that warming up is not taken for a slow machine. */
  private static final double WARM_UP_NANOS = 3e8;

  private final Execution execution;
  private final double allSeconds;
  private final double reserveSeconds;
  private double heldBackSeconds;
  private double secondsPerNano;
  private double progress;

  Clock(Execution execution) {
    this.execution = execution;
    allSeconds = secondsLeft();
    reserveSeconds = Math.min(RESERVE * allSeconds, MOST_RESERVE_SECONDS);
    secondsPerNano = TYPICAL_SLOWNESS * 1e-9 / execution.threads();
  }

  double secondsLeft() {
    return execution.monitor().secondsLeft();
  }

  boolean isNearlyUp() {
    return secondsLeft() <= Math.max(LAST_SHARE * allSeconds, 0);
  }

  /** Returns the predicted processor time that a plan can still take. */
  double budgetNanos() {
    return PLANNED * (secondsLeft() - reserveSeconds - heldBackSeconds) / secondsPerNano;
  }

  /** Returns the time that must be left for a plan to be taken up. */
  double secondsNeededFor(double nanos) {
    return seconds(nanos) / PLANNED + reserveSeconds;
  }

  private double seconds(double nanos) {
    return nanos * secondsPerNano;
  }

  /** Makes stages stop early enough to leave time for some work that may have to follow. */
  void holdBack(double nanos) {
    heldBackSeconds = seconds(nanos);
  }

  /** Learns the machine's speed from work that began with so many seconds left. */
  void timed(double secondsBefore, double predictedNanos) {
    double seconds = secondsBefore - secondsLeft();
    if (Double.isFinite(seconds)) {
      double typical = WARM_UP_NANOS * TYPICAL_SLOWNESS * 1e-9 / execution.threads();
      double least = LEAST_SLOWNESS * 1e-9 / execution.threads();
      secondsPerNano = Math.max((seconds + typical) / (predictedNanos + 2 * WARM_UP_NANOS), least);
    }
  }

  /** Returns the checkpoint of a stage that stands for a share of the progress still to make. */
  DoubleConsumer stage(String phase, double share) {
    double from = progress;
    double span = share * (1 - from);
    progress += span;
    return done -> {
      execution.checkCancelled();
      execution.monitor().progress(from + span * done, phase);
      if (secondsLeft() < reserveSeconds + heldBackSeconds) {
        throw new OutOfTime();
      }
    };
  }
}
