package io.snell.job.store;

import io.snell.job.JobSettings;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Deletes jobs that ended longer ago than {@code snell.retention}, if that is set. */
@Component
class Retention implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(Retention.class);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

  /**
   * A batch stays whole until its last job has expired. Nodes skip what another is deleting. The
   * array is built once, whereas a subquery after {@code in} may be run again for each row, and
   * would then delete every expired job in one transaction.
   */
  static final String DELETE_JOBS =
      """
      delete from job where id = any (array (
        select id from job expired where finished_at < :before and not exists (
          select from job sibling where sibling.batch_id = expired.batch_id
          and (sibling.finished_at is null or sibling.finished_at >= :before))
        limit 50 for update skip locked))
      """;

  private static final String DELETE_BATCHES =
      "delete from batch where created_at < :before and not exists (select from job where batch_id = batch.id)";

  private final JdbcClient jdbc;
  private final @Nullable Duration retention;
  private final Clock clock;
  private @Nullable ScheduledExecutorService timer;

  Retention(JdbcClient jdbc, JobSettings settings, Clock clock) {
    this.jdbc = jdbc;
    this.retention = settings.retention();
    this.clock = clock;
  }

  @Override
  public void start() {
    Duration kept = retention;
    if (kept != null) {
      long pause = Math.min(kept.toMillis() / 2, LONGEST_PAUSE.toMillis());
      timer =
          Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("retention-"));
      var unused = timer.scheduleWithFixedDelay(() -> sweep(kept), 0, pause, TimeUnit.MILLISECONDS);
    }
  }

  private void sweep(Duration kept) {
    var before = clock.instant().minus(kept).atOffset(java.time.ZoneOffset.UTC);
    try {
      int deleted;
      while (!Thread.currentThread().isInterrupted()
          && (deleted = jdbc.sql(DELETE_JOBS).param("before", before).update()) > 0) {
        LOG.info("Deleted {} jobs that ended before {}", deleted, before);
      }
      jdbc.sql(DELETE_BATCHES).param("before", before).update();
    } catch (RuntimeException e) {
      LOG.warn("Could not delete old jobs ({}). Trying again later.", e.getMessage());
    }
  }

  @Override
  public void stop() {
    if (timer != null) {
      timer.shutdownNow();
      timer = null;
    }
  }

  @Override
  public boolean isRunning() {
    return timer != null;
  }
}
