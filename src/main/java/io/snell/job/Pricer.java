package io.snell.job;

import io.snell.engine.Execution;

/** Prices a stored request. It may be called more than once for a job, and from many threads. */
@FunctionalInterface
public interface Pricer {

  /**
   * Prices {@link Submission#request}. After any exception but {@link Refusal} the job is tried
   * again, a bounded number of times.
   */
  Priced price(String request, Resources resources);

  /** What a worker lends to one pricing. */
  @FunctionalInterface
  interface Resources {
    /** Starts the clock. The node's own limit applies if {@code maxSeconds} is above it. */
    Execution execution(double maxSeconds);
  }

  /** Fails the job at once. Its owner reads the message. */
  final class Refusal extends RuntimeException {
    public Refusal(String message) {
      super(message);
    }
  }
}
