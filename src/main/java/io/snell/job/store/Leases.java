package io.snell.job.store;

import io.snell.job.Failure;
import io.snell.pricing.Priced;
import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The store as workers see it. A method that returns false has changed nothing. */
@Service
public class Leases {

  /**
   * What a worker must know of a job before it starts it.
   *
   * @param lastFailure the code of the latest attempt that came to nothing
   */
  public record Pending(
      long leastBytes,
      long preferredBytes,
      int attempts,
      @Nullable String lastFailure,
      Instant createdAt) {}

  private final LeasedRows rows;
  private final StoredFits fits;
  private final Disk disk;
  private final Transactions transactions;
  private final Clock clock;

  Leases(LeasedRows rows, StoredFits fits, Disk disk, Transactions transactions, Clock clock) {
    this.rows = rows;
    this.fits = fits;
    this.disk = disk;
    this.transactions = transactions;
    this.clock = clock;
  }

  /** Returns the job unless it has ended or is gone. */
  public Optional<Pending> pending(UUID job) {
    return transactions.read(() -> rows.findPending(job));
  }

  /** Starts an attempt and returns the request, unless the job has ended or has a later lease. */
  public Optional<String> begin(Lease lease) {
    // Should this be undone, the lease is void and the job is simply started again.
    return transactions.writeLightly(
        () ->
            rows.begin(lease.job(), lease.version(), clock.instant()) == 1
                ? Optional.of(rows.request(lease.job()))
                : Optional.empty());
  }

  public boolean report(Lease lease, double progress, @Nullable String phase) {
    return transactions.writeLightly(
            () -> rows.report(lease.job(), lease.version(), progress, phase))
        == 1;
  }

  /**
   * Ends the job with its result and fit, in one transaction. It writes nothing unless all of it
   * has room, since each try that is undone would still grow the database's log.
   */
  public boolean succeed(Lease lease, Priced priced) {
    long fitBytes = StoredFits.bytes(priced.steps());
    return change(
        () -> {
          if (rows.findPending(lease.job()).isEmpty()) {
            return 0;
          }
          disk.checkRoom(
              fitBytes
                  + priced.result().length()
                  + Objects.toString(priced.profile(), "").length());
          int changed =
              rows.succeed(
                  lease.job(),
                  lease.version(),
                  priced.result(),
                  priced.profile(),
                  priced.steps().size(),
                  clock.instant());
          if (changed == 1) {
            fits.add(lease.job(), priced.steps(), fitBytes);
          }
          return changed;
        });
  }

  /** Ends the job with a reason. */
  public boolean fail(Lease lease, Failure failure, String detail) {
    return change(
        () ->
            rows.fail(
                lease.job(),
                lease.version(),
                failure.code(),
                Texts.storable(detail),
                clock.instant()));
  }

  /** Marks the job as queued again, with this attempt spent. */
  public boolean retry(Lease lease, Failure failure) {
    return change(() -> rows.retry(lease.job(), lease.version(), failure.code()));
  }

  /** Marks the job as queued again, as if this attempt had not been. */
  public boolean handBack(Lease lease) {
    return change(() -> rows.handBack(lease.job(), lease.version()));
  }

  private boolean change(Supplier<Integer> update) {
    return transactions.write(update) == 1;
  }
}
