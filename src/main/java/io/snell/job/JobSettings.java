package io.snell.job;

import io.snell.startup.Units;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.ConstructorBinding;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings of jobs and workers, which docs/reference/operations.md explains. Durations and
 * sizes are bound as text, for {@link Units} to read.
 *
 * @param retention how long an ended job is kept; for ever if absent
 */
@ConfigurationProperties("snell")
public record JobSettings(
    NodeRole role, Limits limits, Worker worker, @Nullable Duration retention) {

  @ConstructorBinding
  JobSettings(
      @DefaultValue("all") NodeRole role,
      @DefaultValue Limits limits,
      @DefaultValue Worker worker,
      @DefaultValue("") String retention) {
    this(
        role,
        limits,
        worker,
        retention.isBlank() ? null : Units.longDuration("snell.retention", retention));
  }

  public JobSettings {
    if (retention != null) {
      require(retention.toSeconds() >= 1, "snell.retention must be at least 1s", retention);
    }
  }

  /**
   * What one owner may ask for.
   *
   * @param queueDepth unfinished jobs of one owner
   * @param waiters calls of one owner that wait on this node at once
   */
  public record Limits(
      int queueDepth, int batchSize, int waiters, Duration jobTime, @Nullable DataSize jobMemory) {

    @ConstructorBinding
    Limits(
        @DefaultValue("10000") int queueDepth,
        @DefaultValue("1000") int batchSize,
        @DefaultValue("2000") int waiters,
        @DefaultValue("") String jobTime,
        @DefaultValue("") String jobMemory) {
      this(
          queueDepth,
          batchSize,
          waiters,
          duration("snell.limits.job-time", jobTime, "1h"),
          jobMemory.isBlank() ? null : Units.size("snell.limits.job-memory", jobMemory));
    }

    public Limits {
      require(queueDepth >= 1, "snell.limits.queue-depth must be at least 1", queueDepth);
      require(batchSize >= 1, "snell.limits.batch-size must be at least 1", batchSize);
      require(waiters >= 0, "snell.limits.waiters must not be negative", waiters);
      require(jobTime.toSeconds() >= 1, "snell.limits.job-time must be at least 1s", jobTime);
      if (jobMemory != null) {
        require(
            jobMemory.toMegabytes() >= 1,
            "snell.limits.job-memory must be at least 1MB",
            jobMemory);
      }
    }

    /** Returns the most that one job may take: by default, half of the heap. */
    public long jobBytes() {
      return jobMemory == null ? Runtime.getRuntime().maxMemory() / 2 : jobMemory.toBytes();
    }
  }

  /**
   * How this node runs jobs. A count of 0 is chosen from the number of cores.
   *
   * @param overrun how far past twice its time a pricing may run before it is stopped
   */
  public record Worker(
      int threads,
      int singleJobs,
      int batchJobs,
      int attempts,
      Duration heartbeat,
      Duration overrun) {

    @ConstructorBinding
    Worker(
        @DefaultValue("0") int threads,
        @DefaultValue("0") int singleJobs,
        @DefaultValue("0") int batchJobs,
        @DefaultValue("3") int attempts,
        @DefaultValue("") String heartbeat,
        @DefaultValue("") String overrun) {
      this(
          threads,
          singleJobs,
          batchJobs,
          attempts,
          duration("snell.worker.heartbeat", heartbeat, "5s"),
          duration("snell.worker.overrun", overrun, "60s"));
    }

    public Worker {
      require(threads >= 0, "snell.worker.threads must not be negative", threads);
      require(singleJobs >= 0, "snell.worker.single-jobs must not be negative", singleJobs);
      require(batchJobs >= 0, "snell.worker.batch-jobs must not be negative", batchJobs);
      require(attempts >= 1, "snell.worker.attempts must be at least 1", attempts);
      require(
          heartbeat.toMillis() >= 100, "snell.worker.heartbeat must be at least 100ms", heartbeat);
      threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
      singleJobs = singleJobs > 0 ? singleJobs : Math.max(4, threads / 2);
      batchJobs = batchJobs > 0 ? batchJobs : Math.max(2, threads / 2);
    }
  }

  /** A variable that is set to nothing counts as left out. */
  private static Duration duration(String setting, String text, String byDefault) {
    return Units.duration(setting, text.isBlank() ? byDefault : text);
  }

  private static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", but is " + value);
    }
  }
}
