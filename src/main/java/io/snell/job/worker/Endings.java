package io.snell.job.worker;

import static io.snell.job.worker.JobAttempt.Stop.NODE_STOPPING;

import io.snell.job.Failure;
import io.snell.job.JobException;
import io.snell.job.JobSettings;
import io.snell.job.store.Lease;
import io.snell.job.store.Leases;
import io.snell.pricing.Priced;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Records how attempts end, and decides whether their jobs get another. */
@Component
class Endings {
  private static final Logger LOG = LoggerFactory.getLogger(Endings.class);

  /** How long an outcome is kept for a database that is away. After that the job is run again. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private static final long RETRY_MILLIS = 250;

  /**
   * On a server of the operator's own, a try may write much before it fails, so tries grow this far
   * apart.
   */
  private static final long SLOWEST_RETRY_MILLIS = 15_000;

  private final Leases leases;
  private final Supervisor supervisor;
  private final JobMetrics metrics;
  private final int maxAttempts;

  Endings(Leases leases, Supervisor supervisor, JobMetrics metrics, JobSettings settings) {
    this.leases = leases;
    this.supervisor = supervisor;
    this.metrics = metrics;
    this.maxAttempts = settings.worker().attempts();
  }

  void succeeded(Lease lease, Priced priced, Duration time) throws InterruptedException {
    boolean stored;
    try {
      stored = patiently(() -> leases.succeed(lease, priced));
    } catch (JobException.DiskFull e) {
      // The node is stopping. A full disk must not use up the job's attempts.
      handedBack(lease, NODE_STOPPING);
      return;
    }
    if (stored) {
      metrics.succeeded();
      LOG.info("Succeeded in {} ms", time.toMillis());
    } else {
      unwanted();
    }
  }

  void unwanted() {
    LOG.info(
        "The job was cancelled, deleted or given to another worker. This attempt is discarded.");
  }

  void handedBack(Lease lease, JobAttempt.Stop reason) {
    if (leases.handBack(lease)) {
      LOG.info(
          "Handed back to the queue, since {}",
          reason == NODE_STOPPING ? "this node is stopping" : "a single job needs its memory");
    }
  }

  /**
   * Queues the job again, or fails it if that is hopeless or attempt {@code number} was its last.
   */
  void failed(Lease lease, int number, Failure failure, String detail) throws InterruptedException {
    patiently(() -> recordFailure(lease, number, failure, detail));
  }

  /** Does the same for an attempt whose worker has fallen silent. */
  void crashed(Lease lease) {
    leases
        .pending(lease.job())
        .ifPresent(
            job ->
                recordFailure(
                    lease,
                    job.attempts(),
                    Failure.CRASHED,
                    "The worker died or stopped answering while it priced this job."));
  }

  private boolean recordFailure(Lease lease, int number, Failure failure, String detail) {
    if (failure.deservesRetry() && number < maxAttempts) {
      boolean held = leases.retry(lease, failure);
      if (held) {
        metrics.retried(failure);
        LOG.warn(
            "Attempt {} of {} failed ({}). The job is queued again.",
            number,
            maxAttempts,
            failure.code());
      }
      return held;
    }
    String reason =
        failure.deservesRetry()
            ? "%s Snell gave up after attempt %d.".formatted(detail, number)
            : detail;
    boolean held = leases.fail(lease, failure, reason);
    if (held) {
      metrics.failed(failure);
      LOG.warn("Failed ({}) on attempt {}, and will not be tried again", failure.code(), number);
    }
    return held;
  }

  /** Waits out an outage for a while, and a full disk for as long as this node runs. */
  private boolean patiently(BooleanSupplier write) throws InterruptedException {
    long start = System.nanoTime();
    for (int tries = 1; ; tries++) {
      try {
        return write.getAsBoolean();
      } catch (JobException.Unavailable e) {
        boolean full = e instanceof JobException.DiskFull;
        if (supervisor.isStopping() || (!full && System.nanoTime() - start > PATIENCE.toNanos())) {
          throw e;
        }
        if (tries == 1) {
          LOG.warn(
              full
                  ? "The database's disk is full. Keeping the outcome until there is room."
                  : "The database is away. Keeping the outcome until it is back.");
        }
        pause(full ? Math.min(tries * RETRY_MILLIS, SLOWEST_RETRY_MILLIS) : RETRY_MILLIS);
      }
    }
  }

  private void pause(long millis) throws InterruptedException {
    for (long left = millis; left > 0 && !supervisor.isStopping(); left -= RETRY_MILLIS) {
      Thread.sleep(RETRY_MILLIS);
    }
  }
}
