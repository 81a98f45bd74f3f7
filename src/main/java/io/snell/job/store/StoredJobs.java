package io.snell.job.store;

import io.snell.job.Job;
import io.snell.job.JobDetail;
import io.snell.job.JobException;
import io.snell.job.JobPage;
import io.snell.job.JobQuery;
import io.snell.job.JobSettings;
import io.snell.job.JobStatus;
import io.snell.job.Jobs;
import io.snell.pricing.Submission;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;

/** {@link Jobs} in PostgreSQL. */
@Service
class StoredJobs implements Jobs {
  private static final Logger LOG = LoggerFactory.getLogger(StoredJobs.class);

  private final JobRows rows;
  private final Queues queues;
  private final Waiters waiters;
  private final Transactions transactions;
  private final JobSettings settings;
  private final Clock clock;

  StoredJobs(
      JobRows rows,
      Queues queues,
      Waiters waiters,
      Transactions transactions,
      JobSettings settings,
      Clock clock) {
    this.rows = rows;
    this.queues = queues;
    this.waiters = waiters;
    this.transactions = transactions;
    this.settings = settings;
    this.clock = clock;
  }

  @Override
  public Job submit(String owner, Submission submission, @Nullable String idempotencyKey) {
    Idempotency idempotency = Idempotency.of(idempotencyKey, null, List.of(submission));
    Job job = transactions.write(() -> findOrAdd(owner, submission, idempotency).toJob());
    log(job.id(), "Accepted", owner);
    return job;
  }

  private JobRow findOrAdd(String owner, Submission submission, @Nullable Idempotency idempotency) {
    queues.lock(owner);
    if (idempotency != null) {
      Optional<JobRow> first = rows.findByOwnerAndKeyDigest(owner, idempotency.keyDigest());
      if (first.isPresent()) {
        idempotency.checkRepeats(first.get().requestDigest());
        return first.get();
      }
    }
    int turn = queues.admit(owner, Lane.SINGLE, List.of(submission), 0);
    JobRow row = new JobRow(owner, submission, turn, clock.instant()).under(idempotency);
    queues.add(Lane.SINGLE, List.of(row));
    return row;
  }

  @Override
  public CompletableFuture<JobDetail> whenEnded(String owner, UUID id, Duration wait) {
    return waiters.until(
        owner, id, wait, () -> get(owner, id), detail -> detail.job().status().hasEnded());
  }

  @Override
  public JobDetail get(String owner, UUID id) {
    return transactions
        .read(() -> rows.findDetail(owner, id))
        .orElseThrow(() -> new JobException.NotFound("job", id));
  }

  @Override
  public JobPage list(String owner, JobQuery query) {
    long before = query.cursor() == null ? Long.MAX_VALUE : serialOf(query.cursor());
    Set<JobStatus> statuses =
        query.statuses().isEmpty() ? Set.of(JobStatus.values()) : query.statuses();
    String label = query.label() == null ? null : Texts.storable(query.label());
    int limit = query.limit();
    List<JobRows.Listed> found =
        transactions.read(() -> rows.list(owner, statuses, label, before, Limit.of(limit + 1)));
    return new JobPage(
        found.stream().limit(limit).map(JobRows.Listed::job).toList(),
        found.size() > limit ? cursorAt(found.get(limit - 1).serial()) : null);
  }

  private static String cursorAt(long serial) {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(ByteBuffer.allocate(Long.BYTES).putLong(serial).array());
  }

  private static long serialOf(String cursor) {
    if (!cursor.matches("A[\\w-]{10}")) {
      throw new JobException.BadCursor();
    }
    return ByteBuffer.wrap(Base64.getUrlDecoder().decode(cursor)).getLong();
  }

  @Override
  public JobDetail cancel(String owner, UUID id) {
    if (transactions.write(() -> withdrawIfChanged(id, rows.cancel(owner, id, clock.instant())))) {
      log(id, "Cancelled", owner);
    }
    return get(owner, id);
  }

  @Override
  public void delete(String owner, UUID id) {
    if (!transactions.write(() -> withdrawIfChanged(id, rows.delete(owner, id)))) {
      throw new JobException.NotFound("job", id);
    }
    log(id, "Deleted", owner);
  }

  private boolean withdrawIfChanged(UUID id, int changedRows) {
    if (changedRows > 0) {
      queues.withdraw(id);
    }
    return changedRows > 0;
  }

  @Override
  public long memoryLimit() {
    return settings.limits().jobBytes();
  }

  private static void log(UUID id, String event, String owner) {
    try (MDC.MDCCloseable ignored = MDC.putCloseable("job", id.toString())) {
      LOG.info("{} for {}", event, owner);
    }
  }
}
