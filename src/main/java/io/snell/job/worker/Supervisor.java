package io.snell.job.worker;

import io.snell.job.JobSettings;
import io.snell.job.store.Announcements;
import io.snell.job.store.Leases;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Publishes the progress of this node's attempts, and stops those that should not go on. */
@Component
class Supervisor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);
  private static final long ROUND_MILLIS = 250;

  private final Set<JobAttempt> attempts = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("supervisor-"));
  private final Leases leases;
  private final Announcements announcements;
  private final double overrunSeconds;
  private volatile boolean stopping;

  Supervisor(Leases leases, Announcements announcements, JobSettings settings) {
    this.leases = leases;
    this.announcements = announcements;
    overrunSeconds = settings.worker().overrun().toMillis() / 1e3;
    var unused =
        timer.scheduleWithFixedDelay(
            () -> attempts.forEach(this::check), ROUND_MILLIS, ROUND_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Watches an attempt until the result is closed. */
  Announcements.Subscription watch(JobAttempt attempt) {
    attempts.add(attempt);
    if (stopping) {
      attempt.stop(JobAttempt.Stop.NODE_STOPPING);
    }
    Announcements.Subscription ends =
        announcements.subscribe(
            attempt.lease().job().toString(), () -> timer.execute(() -> check(attempt)));
    return () -> {
      ends.close();
      attempts.remove(attempt);
    };
  }

  /** Stops every attempt, now and later. */
  void stopAll() {
    stopping = true;
    attempts.forEach(attempt -> attempt.stop(JobAttempt.Stop.NODE_STOPPING));
  }

  boolean isStopping() {
    return stopping;
  }

  int running() {
    return (int) attempts.stream().filter(JobAttempt::isPricing).count();
  }

  private void check(JobAttempt attempt) {
    if (attempt.cancelled() || !attempts.contains(attempt)) {
      return;
    }
    if (-attempt.secondsLeft() > attempt.maxSeconds() + overrunSeconds) {
      attempt.stop(JobAttempt.Stop.OVERRAN);
      return;
    }
    try {
      JobAttempt.Progress progress = attempt.latest();
      boolean wanted =
          attempt.isPricing()
              ? leases.report(attempt.lease(), progress.fraction(), progress.phase())
              : leases.pending(attempt.lease().job()).isPresent();
      if (!wanted) {
        attempt.stop(JobAttempt.Stop.UNWANTED);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.debug("Could not report progress. The pricing goes on.", e);
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
