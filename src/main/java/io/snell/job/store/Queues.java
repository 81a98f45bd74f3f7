package io.snell.job.store;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.snell.job.JobException;
import io.snell.job.JobSettings;
import io.snell.pricing.Submission;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/**
 * Admits jobs to the queues and withdraws them, inside the caller's transaction.
 *
 * <p>Jobs leave a queue by turns. An owner's waiting single jobs have turns 0, 1, 2 and so on, and
 * so have the jobs of a batch; a newcomer therefore passes another's backlog, and each backlog
 * keeps its order. A batch starts one turn later for each other batch that its owner has waiting.
 */
@Component
public class Queues {
  /**
   * Entries fall due this long ago, so that a worker whose clock is behind still starts at once.
   */
  public static final Duration CLOCK_SLACK = Duration.ofMinutes(1);

  private final Map<Lane, SchedulerClient> clients = new EnumMap<>(Lane.class);
  private final EntityManager entities;
  private final JdbcClient jdbc;
  private final Disk disk;
  private final JobSettings.Limits limits;
  private final Clock clock;

  Queues(
      DataSource dataSource,
      EntityManager entities,
      JdbcClient jdbc,
      Disk disk,
      JobSettings settings,
      Clock clock) {
    this.disk = disk;
    this.entities = entities;
    this.jdbc = jdbc;
    this.limits = settings.limits();
    this.clock = clock;
    for (Lane lane : Lane.values()) {
      clients.put(
          lane,
          SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(dataSource))
              .tableName(lane.table())
              .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
              .enablePriority()
              .build());
    }
  }

  /** Makes an owner's submissions take turns, so that keys and the queue's depth are exact. */
  void lock(String owner) {
    jdbc.sql("select pg_advisory_xact_lock(hashtextextended('snell ' || ?, 0))")
        .param(owner)
        .query()
        .listOfRows();
  }

  private record Backlog(long unfinished, int nextSingleTurn, int nextBatchTurn) {}

  /**
   * Checks the limits and returns the first new job's turn.
   *
   * @param sharedBytes what is stored beside the jobs' own requests
   */
  int admit(String owner, Lane lane, List<Submission> submissions, long sharedBytes) {
    for (int i = 0; i < submissions.size(); i++) {
      long least = submissions.get(i).footprint().leastBytes();
      if (least > limits.jobBytes()) {
        throw new JobException.TooBig(i, least, limits.jobBytes());
      }
    }
    disk.checkRoom(
        sharedBytes + submissions.stream().mapToLong(each -> each.request().length()).sum());
    Backlog backlog =
        jdbc.sql(
                """
                select count(*),
                  coalesce(max(turn + 1) filter (where status = 'QUEUED' and batch_id is null), 0),
                  count(distinct batch_id)
                from job where owner = ? and finished_at is null
                """)
            .param(owner)
            .query((row, n) -> new Backlog(row.getLong(1), row.getInt(2), row.getInt(3)))
            .single();
    if (backlog.unfinished() + submissions.size() > limits.queueDepth()) {
      throw new JobException.QueueFull(
          backlog.unfinished(), submissions.size(), limits.queueDepth());
    }
    return lane == Lane.SINGLE ? backlog.nextSingleTurn() : backlog.nextBatchTurn();
  }

  /** Stores the jobs and their entries. */
  void add(Lane lane, List<JobRow> jobs) {
    List<TaskInstance<?>> entries = new ArrayList<>();
    for (JobRow job : jobs) {
      entities.persist(job);
      entries.add(
          new TaskInstance.Builder<Void>(Lane.TASK, job.id().toString())
              .priority(-job.turn())
              .build());
    }
    entities.flush();
    Objects.requireNonNull(clients.get(lane))
        .scheduleBatch(entries, clock.instant().minus(CLOCK_SLACK));
  }

  /** Removes a job's entry, unless a worker holds it and so will remove it. */
  void withdraw(UUID job) {
    for (Lane lane : Lane.values()) {
      jdbc.sql(
              "delete from "
                  + lane.table()
                  + " where task_name = ? and task_instance = ? and not picked")
          .params(Lane.TASK, job.toString())
          .update();
    }
  }

  void withdrawBatch(UUID batch) {
    jdbc.sql(
            """
            delete from batch_queue where task_name = ? and not picked
            and task_instance in (select id::text from job where batch_id = ?)
            """)
        .params(Lane.TASK, batch)
        .update();
  }

  /** Returns how many jobs wait in a lane, over all owners and nodes. */
  public long depth(Lane lane) {
    return jdbc.sql(
            "select count(*) from job where finished_at is null and status = 'QUEUED'"
                + " and (batch_id is null) = ?")
        .param(lane == Lane.SINGLE)
        .query(Long.class)
        .single();
  }
}
