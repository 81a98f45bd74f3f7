package io.snell.job;

import io.snell.pricing.Submission;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** An owner's jobs. Every method can throw {@link JobException}. */
public interface Jobs {

  /**
   * Stores and queues a job. Under a key that the owner has used before, the same request text
   * gives the same job.
   */
  Job submit(String owner, Submission submission, @Nullable String idempotencyKey);

  JobDetail get(String owner, UUID id);

  /**
   * Gives the job once it has ended or {@code wait} is over, holding no thread or database
   * connection meanwhile. It gives it early when the node stops or the owner has too many waits.
   */
  CompletableFuture<JobDetail> whenEnded(String owner, UUID id, Duration wait);

  JobPage list(String owner, JobQuery query);

  /** Cancels the job unless it has ended, and returns it either way. */
  JobDetail cancel(String owner, UUID id);

  /** Stops the job and removes it with all that it stored. */
  void delete(String owner, UUID id);

  /** Returns the most bytes that one job may take. */
  long memoryLimit();
}
