package io.snell.job.worker;

import io.snell.job.Failure;
import io.snell.job.JobException;
import io.snell.job.JobSettings;
import io.snell.job.Megabytes;
import io.snell.job.store.Announcements;
import io.snell.job.store.Lane;
import io.snell.job.store.Lease;
import io.snell.job.store.Leases;
import io.snell.pricing.CannotPrice;
import io.snell.pricing.Priced;
import io.snell.pricing.Pricer;
import io.snell.startup.CannotStart;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** Makes one attempt at a job that has been picked from a queue. */
@Component
class JobRunner {
  private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

  /** The rest of the heap is for the service itself, and for the collector to work in. */
  private static final double HEAP_FOR_JOBS = 0.7;

  private static final Duration BRIEF_WAIT = Duration.ofMillis(500);

  /** The time that a batch's job may lose to single jobs, in waiting and in discarded work. */
  private static final Duration BATCH_PATIENCE = Duration.ofMinutes(2);

  private final Set<Lane> lanesWithAWaiter = ConcurrentHashMap.newKeySet();
  private final ObjectProvider<Pricer> pricer;
  private final Leases leases;
  private final Endings endings;
  private final Supervisor supervisor;
  private final ComputePool pool;
  private final JobMetrics metrics;
  private final JobSettings settings;
  private final Clock clock;
  private final MemoryBudget memory =
      new MemoryBudget((long) (HEAP_FOR_JOBS * Runtime.getRuntime().maxMemory()), System::nanoTime);

  /** Remembers what the latest jobs of batches have left, for when they come round again. */
  private final ConcurrentLruCache<UUID, Patience> patience =
      new ConcurrentLruCache<>(1000, job -> new Patience(BATCH_PATIENCE));

  JobRunner(
      ObjectProvider<Pricer> pricer,
      Leases leases,
      Endings endings,
      Supervisor supervisor,
      ComputePool pool,
      JobMetrics metrics,
      JobSettings settings,
      Clock clock) {
    this.pricer = pricer;
    this.leases = leases;
    this.endings = endings;
    this.supervisor = supervisor;
    this.pool = pool;
    this.metrics = metrics;
    this.settings = settings;
    this.clock = clock;
    if (settings.role().runsJobs() && settings.limits().jobBytes() > memory.capacity()) {
      throw new CannotStart(
          "snell.limits.job-memory is %d MB, but this heap leaves %d MB for jobs."
              .formatted(
                  Megabytes.up(settings.limits().jobBytes()), Megabytes.down(memory.capacity())),
          "Lower it, or raise -Xmx.");
    }
    metrics.watch(memory);
  }

  void run(Lane lane, Lease lease) throws InterruptedException {
    Leases.Pending job = leases.pending(lease.job()).orElse(null);
    if (job == null) {
      return;
    }
    // The allowance does not depend on what else runs, so neither does the result.
    long allowance =
        Math.min(Math.max(job.leastBytes(), job.preferredBytes()), settings.limits().jobBytes());
    JobAttempt attempt = new JobAttempt(lease);
    try (Announcements.Subscription ignored = supervisor.watch(attempt);
        MemoryBudget.Claim claim =
            memory.claim(
                mustRunAlone(job) ? memory.capacity() : Math.max(1, allowance),
                lane == Lane.BATCH ? patience.get(lease.job()) : Patience.NONE,
                () -> attempt.stop(JobAttempt.Stop.GIVING_WAY))) {
      if (!awaitMemory(lane, claim, attempt) || attempt.cancelled()) {
        return;
      }
      Optional<String> request = leases.begin(lease);
      if (request.isPresent()) {
        if (job.attempts() == 0) {
          metrics.waited(lane, Duration.between(job.createdAt(), clock.instant()));
        }
        attempt(lane, attempt, job, request.get(), allowance);
      }
    }
  }

  /**
   * One job of each lane waits as long as it takes. Others soon return to the queue, leaving their
   * place to a job with an earlier turn, and themselves to a node with room.
   */
  private boolean awaitMemory(Lane lane, MemoryBudget.Claim claim, JobAttempt attempt)
      throws InterruptedException {
    long deadline = System.nanoTime() + BRIEF_WAIT.toNanos();
    if (claim.awaitUnless(() -> attempt.cancelled() || System.nanoTime() - deadline > 0)) {
      return true;
    }
    if (!lanesWithAWaiter.add(lane)) {
      return false;
    }
    try {
      return claim.awaitUnless(attempt::cancelled);
    } finally {
      lanesWithAWaiter.remove(lane);
    }
  }

  /** A job that kills its node takes its neighbours along. Alone at last, it harms only itself. */
  private boolean mustRunAlone(Leases.Pending job) {
    return job.attempts() + 1 >= settings.worker().attempts()
        && (Failure.CRASHED.code().equals(job.lastFailure())
            || Failure.MEMORY.code().equals(job.lastFailure()));
  }

  private void attempt(
      Lane lane, JobAttempt attempt, Leases.Pending job, String request, long allowance)
      throws InterruptedException {
    Lease lease = attempt.lease();
    int number = job.attempts() + 1;
    if (number > settings.worker().attempts()) {
      // Only attempts that the database never let end come this far.
      endings.failed(lease, number, Failure.INTERNAL, "The job's outcome could not be stored.");
      return;
    }
    if (job.leastBytes() > allowance) {
      endings.failed(
          lease,
          number,
          Failure.MEMORY,
          "The job needs %d MB, and its worker allows %d MB."
              .formatted(Megabytes.up(job.leastBytes()), Megabytes.down(allowance)));
      return;
    }
    LOG.info("Started attempt {} with up to {} MB", number, allowance >> 20);
    long start = System.nanoTime();
    try {
      Priced priced = price(attempt, request, allowance);
      endings.succeeded(lease, priced, Duration.ofNanos(System.nanoTime() - start));
    } catch (JobException.Unavailable e) {
      throw e;
    } catch (RuntimeException | Error e) {
      endEarly(attempt, number, e);
    } finally {
      metrics.ran(lane, Duration.ofNanos(System.nanoTime() - start));
    }
  }

  private Priced price(JobAttempt attempt, String request, long allowance) {
    double mostSeconds = settings.limits().jobTime().toMillis() / 1e3;
    attempt.setPricing(true);
    try {
      return pricer
          .getObject()
          .price(
              request,
              maxSeconds -> {
                attempt.startClock(Math.min(maxSeconds, mostSeconds));
                return pool.lend(allowance, attempt);
              });
    } finally {
      attempt.setPricing(false);
    }
  }

  private void endEarly(JobAttempt attempt, int number, Throwable cause)
      throws InterruptedException {
    Lease lease = attempt.lease();
    JobAttempt.Stop reason = attempt.stopReason();
    if (reason == JobAttempt.Stop.UNWANTED) {
      endings.unwanted();
    } else if (reason == JobAttempt.Stop.NODE_STOPPING || reason == JobAttempt.Stop.GIVING_WAY) {
      endings.handedBack(lease, reason);
    } else if (reason == JobAttempt.Stop.OVERRAN) {
      endings.failed(
          lease,
          number,
          Failure.TIMEOUT,
          "The pricing had no valid bounds long after its "
              + attempt.maxSeconds()
              + " seconds. Allow more time, or make the problem smaller.");
    } else if (cause instanceof CannotPrice) {
      LOG.warn("The engine refused a request that had passed its checks", cause);
      endings.failed(lease, number, Failure.REFUSED, String.valueOf(cause.getMessage()));
    } else {
      LOG.error("Attempt {} threw", number, cause);
      if (cause instanceof OutOfMemoryError) {
        endings.failed(
            lease,
            number,
            Failure.MEMORY,
            "The worker ran out of memory. Make the problem smaller.");
      } else {
        endings.failed(
            lease,
            number,
            Failure.INTERNAL,
            "The pricing met a fault in Snell ("
                + cause.getClass().getSimpleName()
                + "). The log has the details, under this job's id.");
      }
    }
  }
}
