package io.snell.pricing;

import io.snell.engine.Execution;

/** Prices a stored request. It may be called more than once for a job, and from many threads. */
@FunctionalInterface
public interface Pricer {

  /**
   * Prices {@link Submission#request}. After any exception but {@link CannotPrice} a job is tried
   * again, a bounded number of times.
   */
  Priced price(String request, Resources resources);

  /** What the caller lends to one pricing. */
  @FunctionalInterface
  interface Resources {
    /** Starts the clock. The caller's own limit applies if {@code maxSeconds} is above it. */
    Execution execution(double maxSeconds);
  }
}
