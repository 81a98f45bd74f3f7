package io.snell.job.store;

import static java.util.Objects.requireNonNullElse;

import io.snell.job.Batch;
import io.snell.job.Books;
import io.snell.job.JobException;
import io.snell.pricing.BookSubmission;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** {@link Books} in PostgreSQL. */
@Service
class StoredBooks implements Books {
  /** A book's time of creation in microseconds, and its id. It holds if that book is deleted. */
  private static final Pattern CURSOR =
      Pattern.compile("(\\d{1,17})_(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})");

  private static final String FIRST_PAGE = "9".repeat(17) + "_" + new UUID(0, 0);

  private final StoredBatches batches;
  private final BatchRows rows;
  private final Transactions transactions;

  StoredBooks(StoredBatches batches, BatchRows rows, Transactions transactions) {
    this.batches = batches;
    this.rows = rows;
    this.transactions = transactions;
  }

  @Override
  public Batch submit(String owner, BookSubmission book, @Nullable String idempotencyKey) {
    return batches.submit(
        owner, book.label(), book.jobs(), book, Idempotency.of(idempotencyKey, book));
  }

  @Override
  public String plan(String owner, UUID id) {
    return transactions
        .read(() -> rows.plan(owner, id))
        .orElseThrow(() -> new JobException.NotFound("book", id));
  }

  @Override
  public List<String> markets(String owner, UUID id) {
    List<String> markets = transactions.read(() -> rows.markets(owner, id));
    if (markets.isEmpty()) {
      throw new JobException.NotFound("book", id);
    }
    return markets;
  }

  @Override
  public Page list(String owner, @Nullable String cursor, int limit) {
    Matcher before = CURSOR.matcher(requireNonNullElse(cursor, FIRST_PAGE));
    if (!before.matches()) {
      throw new JobException.BadCursor();
    }
    Instant time = Instant.EPOCH.plus(Long.parseLong(before.group(1)), ChronoUnit.MICROS);
    UUID id = UUID.fromString(before.group(2));
    List<Batch> found =
        transactions.read(
            () ->
                rows.booksBefore(owner, time, id, limit + 1).stream().map(batches::tally).toList());
    if (found.size() <= limit) {
      return new Page(found, null);
    }
    Batch last = found.get(limit - 1);
    return new Page(
        found.subList(0, limit),
        ChronoUnit.MICROS.between(Instant.EPOCH, last.createdAt()) + "_" + last.id());
  }
}
