package io.snell.job.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.zaxxer.hikari.HikariDataSource;
import io.snell.database.Connections;
import io.snell.job.JobSettings;
import io.snell.job.store.Announcements;
import io.snell.job.store.Lane;
import io.snell.job.store.Lease;
import io.snell.job.store.Leases;
import io.snell.job.store.Queues;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** One db-scheduler for each lane, on nodes whose role includes running jobs. */
@Component
class Workers implements SmartLifecycle, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
  private static final int MISSED_HEARTBEATS = 6;

  /** Announcements start jobs. Polling only covers for those that were missed. */
  private static final Duration POLL = Duration.ofSeconds(2);

  private static final Duration STOP_WAIT = Duration.ofSeconds(5);

  private final List<Scheduler> schedulers = new ArrayList<>();
  private final List<Announcements.Subscription> subscriptions = new ArrayList<>();
  private final HikariDataSource connections;
  private final JobRunner runner;
  private final Endings endings;
  private final Leases leases;
  private final Supervisor supervisor;
  private final Announcements announcements;
  private final JobSettings settings;
  private final Clock clock;

  Workers(
      HikariDataSource mainPool,
      JobRunner runner,
      Endings endings,
      Leases leases,
      Supervisor supervisor,
      Announcements announcements,
      JobSettings settings,
      Clock clock) {
    this.connections = schedulersPool(mainPool);
    this.runner = runner;
    this.endings = endings;
    this.leases = leases;
    this.supervisor = supervisor;
    this.announcements = announcements;
    this.settings = settings;
    this.clock = clock;
  }

  /**
   * Connections apart from the callers', who therefore cannot crowd out a heartbeat. They do not
   * wait for the disk: if a crash undoes a pick or a removal, the entry just comes round again.
   * They share the callers' timeouts, so a node that freezes while it picks lets go of the entries.
   */
  private static HikariDataSource schedulersPool(HikariDataSource main) {
    HikariDataSource pool = Connections.pool(main, "snell-queue", 3);
    pool.setConnectionInitSql(
        "set synchronous_commit = off; " + Objects.toString(main.getConnectionInitSql(), ""));
    return pool;
  }

  @Override
  public boolean isAutoStartup() {
    return settings.role().runsJobs();
  }

  @Override
  public void start() {
    JobSettings.Worker worker = settings.worker();
    for (Lane lane : Lane.values()) {
      Scheduler scheduler =
          Scheduler.create(connections, task(lane))
              .tableName(lane.table())
              // Locks and picks in two statements. In one, PostgreSQL may run the subquery again
              // for each row, and so pick the whole queue in spite of its limit.
              .jdbcCustomization(new PostgreSqlJdbcCustomization(true, false))
              .enablePriority()
              .threads(lane == Lane.SINGLE ? worker.singleJobs() : worker.batchJobs())
              // Fetch whenever a thread is free, and never more than can start.
              .pollUsingLockAndFetch(0.999, 1.0)
              .pollingInterval(POLL)
              .heartbeatInterval(worker.heartbeat())
              .missedHeartbeatsLimit(MISSED_HEARTBEATS)
              .shutdownMaxWait(STOP_WAIT)
              .build();
      schedulers.add(scheduler);
      subscriptions.add(
          announcements.subscribe(lane.table(), scheduler::triggerCheckForDueExecutions));
      scheduler.start();
    }
    LOG.info(
        "Running up to {} single and {} batch jobs on {} threads, each with up to {} MB",
        worker.singleJobs(),
        worker.batchJobs(),
        worker.threads(),
        settings.limits().jobBytes() >> 20);
  }

  private Task<Void> task(Lane lane) {
    return Tasks.custom(Lane.TASK, Void.class)
        .onDeadExecution(this::takeOver)
        .onFailure((entry, operations) -> settle(entry, operations, POLL))
        .execute((instance, context) -> run(lane, leaseOf(context.getExecution())));
  }

  private CompletionHandler<Void> run(Lane lane, Lease lease) {
    try (MDC.MDCCloseable ignored = MDC.putCloseable("job", lease.job().toString())) {
      runner.run(lane, lease);
    } catch (InterruptedException e) {
      LOG.warn("Interrupted. Job {} goes back to the queue.", lease.job());
    }
    return (entry, operations) -> settle(entry, operations, Queues.CLOCK_SLACK.negated());
  }

  private void takeOver(ExecutionComplete entry, ExecutionOperations<Void> operations) {
    Lease lease = leaseOf(entry.getExecution());
    try (MDC.MDCCloseable ignored = MDC.putCloseable("job", lease.job().toString())) {
      endings.crashed(lease);
      settle(entry, operations, Queues.CLOCK_SLACK.negated());
    }
  }

  /**
   * Removes the entry of a job that has ended, and frees any other. Should this fail, the entry's
   * heartbeat stops and it comes back here through {@link #takeOver}.
   */
  private void settle(
      ExecutionComplete entry, ExecutionOperations<Void> operations, Duration delay) {
    try {
      if (leases.pending(leaseOf(entry.getExecution()).job()).isPresent()) {
        operations.reschedule(entry, clock.instant().plus(delay));
      } else {
        operations.remove();
      }
    } catch (ExecutionException e) {
      LOG.debug("Another node has taken the entry", e);
    }
  }

  private static Lease leaseOf(Execution entry) {
    return new Lease(UUID.fromString(entry.getId()), entry.version);
  }

  @Override
  public void stop() {
    subscriptions.forEach(Announcements.Subscription::close);
    schedulers.forEach(Scheduler::pause);
    supervisor.stopAll();
    schedulers.forEach(Scheduler::stop);
    subscriptions.clear();
    schedulers.clear();
  }

  @Override
  public boolean isRunning() {
    return !schedulers.isEmpty();
  }

  @Override
  public void close() {
    connections.close();
  }
}
