package io.snell.job;

import io.snell.pricing.BookSubmission;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An owner's books. A book is a batch with a plan, so {@link Batches} waits for it, cancels it and
 * deletes it. Every method can throw {@link JobException}.
 */
public interface Books {
  /** Books, newest first, and where to go on if there are more. */
  record Page(List<Batch> books, @Nullable String nextCursor) {}

  /** Queues all of the jobs or none. The key works as in {@link Jobs#submit}. */
  Batch submit(String owner, BookSubmission book, @Nullable String idempotencyKey);

  /** Returns {@link BookSubmission#plan}. A batch that is no book is not found. */
  String plan(String owner, UUID id);

  /** Returns {@link BookSubmission#markets}. */
  List<String> markets(String owner, UUID id);

  Page list(String owner, @Nullable String cursor, int limit);
}
