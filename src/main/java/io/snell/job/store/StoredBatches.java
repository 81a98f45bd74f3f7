package io.snell.job.store;

import io.snell.job.Batch;
import io.snell.job.Batches;
import io.snell.job.Job;
import io.snell.job.JobException;
import io.snell.job.JobSettings;
import io.snell.pricing.BookSubmission;
import io.snell.pricing.Submission;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** {@link Batches} in PostgreSQL. */
@Service
class StoredBatches implements Batches {
  private static final Logger LOG = LoggerFactory.getLogger(StoredBatches.class);
  private static final int JOBS_PER_READ = 100;

  private final BatchRows batches;
  private final JobRows jobs;
  private final Queues queues;
  private final Waiters waiters;
  private final Transactions transactions;
  private final EntityManager entities;
  private final JobSettings settings;
  private final Clock clock;

  StoredBatches(
      BatchRows batches,
      JobRows jobs,
      Queues queues,
      Waiters waiters,
      Transactions transactions,
      EntityManager entities,
      JobSettings settings,
      Clock clock) {
    this.batches = batches;
    this.jobs = jobs;
    this.queues = queues;
    this.waiters = waiters;
    this.transactions = transactions;
    this.entities = entities;
    this.settings = settings;
    this.clock = clock;
  }

  @Override
  public Batch submit(
      String owner,
      @Nullable String label,
      List<Submission> submissions,
      @Nullable String idempotencyKey) {
    return submit(
        owner, label, submissions, null, Idempotency.of(idempotencyKey, label, submissions));
  }

  /** Stores a batch, and in the same transaction the plan and the markets if it is a book. */
  Batch submit(
      String owner,
      @Nullable String label,
      List<Submission> submissions,
      @Nullable BookSubmission book,
      @Nullable Idempotency idempotency) {
    if (submissions.isEmpty() || submissions.size() > maxSize()) {
      throw new JobException.BatchSize(submissions.size(), maxSize());
    }
    Batch batch =
        transactions.write(() -> tally(findOrAdd(owner, label, submissions, book, idempotency)));
    LOG.info("Accepted batch {} of {} jobs for {}", batch.id(), submissions.size(), owner);
    return batch;
  }

  private BatchRow findOrAdd(
      String owner,
      @Nullable String label,
      List<Submission> submissions,
      @Nullable BookSubmission book,
      @Nullable Idempotency idempotency) {
    queues.lock(owner);
    if (idempotency != null) {
      Optional<BatchRow> first = batches.findByOwnerAndKeyDigest(owner, idempotency.keyDigest());
      if (first.isPresent()) {
        idempotency.checkRepeats(first.get().requestDigest());
        return first.get();
      }
    }
    long sharedBytes =
        book == null
            ? 0
            : book.plan().length() + book.markets().stream().mapToLong(String::length).sum();
    int firstTurn = queues.admit(owner, Lane.BATCH, submissions, sharedBytes);
    Instant now = clock.instant();
    BatchRow batch = new BatchRow(owner, label, idempotency, now);
    entities.persist(batch);
    if (book != null) {
      for (int i = 0; i < book.markets().size(); i++) {
        entities.persist(new MarketRow(batch.id(), i, book.markets().get(i)));
      }
      entities.flush();
      batches.makeBook(batch.id(), book.plan());
    }
    queues.add(
        Lane.BATCH,
        IntStream.range(0, submissions.size())
            .mapToObj(
                i ->
                    new JobRow(owner, submissions.get(i), firstTurn + i, now)
                        .inBatch(batch.id(), i, book == null ? null : book.marketOf(i)))
            .toList());
    return batch;
  }

  @Override
  public Batch get(String owner, UUID id) {
    return transactions.read(() -> tally(find(owner, id)));
  }

  @Override
  public CompletableFuture<Batch> whenEnded(String owner, UUID id, Duration wait) {
    return waiters.until(owner, id, wait, () -> get(owner, id), Batch::hasEnded);
  }

  @Override
  public Stream<Job> jobs(Batch batch) {
    int end = transactions.read(() -> jobs.endOfBatch(batch.id()));
    return IntStream.iterate(0, first -> first < end, first -> first + JOBS_PER_READ)
        .mapToObj(
            first ->
                transactions.read(() -> jobs.inBatch(batch.id(), first, first + JOBS_PER_READ)))
        .flatMap(List::stream);
  }

  @Override
  public Batch cancel(String owner, UUID id) {
    Batch batch =
        transactions.write(
            () -> {
              BatchRow row = find(owner, id);
              jobs.cancelBatch(id, clock.instant());
              queues.withdrawBatch(id);
              return tally(row);
            });
    LOG.info("Cancelled batch {} for {}", id, owner);
    return batch;
  }

  @Override
  public void delete(String owner, UUID id) {
    // Workers let go of the jobs first, so that the long removal holds up none of them.
    cancel(owner, id);
    transactions.write(() -> batches.delete(id));
    LOG.info("Deleted batch {} for {}", id, owner);
  }

  @Override
  public int maxSize() {
    return Math.min(settings.limits().batchSize(), settings.limits().queueDepth());
  }

  private BatchRow find(String owner, UUID id) {
    return batches
        .findByOwnerAndId(owner, id)
        .orElseThrow(() -> new JobException.NotFound("batch", id));
  }

  Batch tally(BatchRow row) {
    return row.toBatch(
        jobs.tally(row.id()).stream()
            .collect(
                Collectors.toUnmodifiableMap(JobRows.Tally::status, tally -> (int) tally.count())));
  }
}
