package io.snell.job.worker;

import java.time.Duration;

/** How much more time a job may lose by giving way to others. {@link MemoryBudget} guards it. */
final class Patience {
  /** That of a job which never gives way. */
  static final Patience NONE = new Patience(Duration.ZERO);

  private long nanos;

  Patience(Duration time) {
    nanos = time.toNanos();
  }

  boolean lasts() {
    return nanos > 0;
  }

  void spend(long lost) {
    nanos -= lost;
  }
}
