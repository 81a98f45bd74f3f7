package io.snell.job;

import io.snell.pricing.Submission;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An owner's batches. Every method can throw {@link JobException}. */
public interface Batches {

  /** Queues all of the jobs or none. The key works as in {@link Jobs#submit}. */
  Batch submit(
      String owner,
      @Nullable String label,
      List<Submission> submissions,
      @Nullable String idempotencyKey);

  Batch get(String owner, UUID id);

  /** Gives the batch once all of its jobs have ended; waits as {@link Jobs#whenEnded} does. */
  CompletableFuture<Batch> whenEnded(String owner, UUID id, Duration wait);

  /** Returns the batch's jobs as submitted, reading them a few at a time as they are consumed. */
  Stream<Job> jobs(Batch batch);

  /** Cancels the jobs that have not ended. */
  Batch cancel(String owner, UUID id);

  /** Stops the batch's jobs and removes them with it. */
  void delete(String owner, UUID id);

  /** Returns the most requests that a batch may hold. */
  int maxSize();
}
