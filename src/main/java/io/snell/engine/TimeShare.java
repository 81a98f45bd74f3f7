package io.snell.engine;

/**
 * Shows a part of the work its share of a job's time and progress bar.
 *
 * @param from the job's progress when this part starts
 * @param to the job's progress when it ends
 * @param reservedSeconds the time to leave for what comes after
 */
public record TimeShare(Monitor job, double from, double to, double reservedSeconds)
    implements Monitor {
  public static Execution of(Execution whole, double from, double to) {
    double left = whole.monitor().secondsLeft();
    double reserved = Double.isFinite(left) ? (1 - to) * left : 0;
    Monitor share = new TimeShare(whole.monitor(), from, to, reserved);
    return new Execution(whole.helpers(), whole.memoryBytes(), share);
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
