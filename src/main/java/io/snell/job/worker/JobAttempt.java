package io.snell.job.worker;

import io.snell.engine.Monitor;
import io.snell.job.store.Lease;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One worker's try at one job, as the engine and the node's supervision both see it. */
final class JobAttempt implements Monitor {

  /** Why a pricing is told to stop. */
  enum Stop {
    /** The job was cancelled, deleted or given to another worker. */
    UNWANTED,
    NODE_STOPPING,
    /** The job is of a batch, and a single job needs its memory. */
    GIVING_WAY,
    OVERRAN
  }

  record Progress(double fraction, @Nullable String phase) {}

  private final Lease lease;
  private final AtomicReference<@Nullable Stop> stop = new AtomicReference<>();
  private volatile Progress progress = new Progress(0, null);
  private volatile long startNanos;
  private volatile double maxSeconds = Double.POSITIVE_INFINITY;
  private volatile boolean pricing;

  JobAttempt(Lease lease) {
    this.lease = lease;
  }

  Lease lease() {
    return lease;
  }

  void startClock(double seconds) {
    startNanos = System.nanoTime();
    maxSeconds = seconds;
  }

  double maxSeconds() {
    return maxSeconds;
  }

  void setPricing(boolean now) {
    pricing = now;
  }

  boolean isPricing() {
    return pricing;
  }

  /** Tells the pricing to stop. The first reason stands. */
  void stop(Stop reason) {
    stop.compareAndSet(null, reason);
  }

  @Nullable Stop stopReason() {
    return stop.get();
  }

  Progress latest() {
    return progress;
  }

  @Override
  public synchronized void progress(double fraction, String phase) {
    double before = progress.fraction();
    progress = new Progress(fraction > before ? Math.min(fraction, 1) : before, phase);
  }

  @Override
  public boolean cancelled() {
    return stop.get() != null;
  }

  @Override
  public double secondsLeft() {
    return maxSeconds - (System.nanoTime() - startNanos) / 1e9;
  }
}
