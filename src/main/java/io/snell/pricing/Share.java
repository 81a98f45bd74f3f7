package io.snell.pricing;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;

/**
 * Shows one of two pricings its part of a job's time and progress bar.
 *
 * @param from the job's progress when this pricing starts
 * @param to the job's progress when it ends
 * @param reservedSeconds the time to leave for what comes after
 */
record Share(Monitor job, double from, double to, double reservedSeconds) implements Monitor {
  static Execution of(Execution whole, double from, double to) {
    double reserved = to < 1 ? (1 - to) * whole.monitor().secondsLeft() : 0;
    Monitor share = new Share(whole.monitor(), from, to, reserved);
    return new Execution(whole.executor(), whole.threads(), whole.memoryBytes(), share);
  }

  @Override
  public void progress(double fraction, String phase) {
    job.progress(from + fraction * (to - from), phase);
  }

  @Override
  public boolean cancelled() {
    return job.cancelled();
  }

  @Override
  public double secondsLeft() {
    return job.secondsLeft() - reservedSeconds;
  }
}
