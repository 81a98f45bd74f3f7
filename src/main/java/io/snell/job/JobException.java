package io.snell.job;

import java.time.Duration;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A call that cannot be honoured. Nothing has changed, and the message is fit for the caller. */
public abstract sealed class JobException extends RuntimeException {

  private JobException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** There is no such job or batch, or it is someone else's (404). */
  public static final class NotFound extends JobException {
    public NotFound(String kind, UUID id) {
      super("There is no " + kind + " " + id + ".", null);
    }
  }

  /** The job has not succeeded, so it has no fit (409). */
  public static final class NoFit extends JobException {
    public NoFit(JobStatus status) {
      super(
          "Only a job that has succeeded has a fit; this one's status is "
              + status.name().toLowerCase(Locale.ROOT)
              + ".",
          null);
    }
  }

  /** The idempotency key was first sent with another body (422). */
  public static final class KeyReused extends JobException {
    public KeyReused() {
      super(
          "This Idempotency-Key was first sent with another body. Use a new key for a new request.",
          null);
    }
  }

  /** The cursor did not come from a page of a list (400). */
  public static final class BadCursor extends JobException {
    public BadCursor() {
      super("The cursor is not one that this service gave out. Start from the first page.", null);
    }
  }

  /** A request needs more than {@link Jobs#memoryLimit} (422). */
  public static final class TooBig extends JobException {
    private final int index;

    public TooBig(int index, long neededBytes, long limitBytes) {
      super(
          "Pricing this needs at least %d MB, and a job may take %d MB. Use fewer dates, rights or"
                  .formatted(Megabytes.up(neededBytes), Megabytes.down(limitBytes))
              + " factors, or a shorter refraction; or ask the operator for a larger heap.",
          null);
      this.index = index;
    }

    /** Returns the request's place in its batch, or 0 for a single job. */
    public int index() {
      return index;
    }
  }

  /** A batch is empty or longer than {@link Batches#maxSize} (422). */
  public static final class BatchSize extends JobException {
    public BatchSize(int size, int limit) {
      super("A batch holds from 1 to %d requests, not %d.".formatted(limit, size), null);
    }
  }

  /** The owner has too many unfinished jobs (429). */
  public static final class QueueFull extends JobException {
    public QueueFull(long unfinished, int adding, int limit) {
      super(
          "You have %d unfinished jobs, and %d more would pass the limit of %d."
                  .formatted(unfinished, adding, limit)
              + " Wait for some to end, or cancel them.",
          null);
    }

    public Duration retryAfter() {
      return Duration.ofSeconds(10);
    }
  }

  /**
   * The database does not answer (503). If it was lost during a commit, the change may have been
   * made after all, which is what idempotency keys are for.
   */
  public static sealed class Unavailable extends JobException {
    public Unavailable(Throwable cause) {
      this("The database is not available. Accepted jobs are safe; try again shortly.", cause);
    }

    private Unavailable(String message, @Nullable Throwable cause) {
      super(message, cause);
    }

    public Duration retryAfter() {
      return Duration.ofSeconds(5);
    }
  }

  /** The database has no room to store more (503). */
  public static final class DiskFull extends Unavailable {
    public DiskFull(@Nullable Throwable cause) {
      super(
          "The database's disk is full. Accepted jobs are safe, and will end once there is room."
              + " Delete jobs that you no longer need, or ask the operator for more disk.",
          cause);
    }

    @Override
    public Duration retryAfter() {
      return Duration.ofMinutes(1);
    }
  }
}
