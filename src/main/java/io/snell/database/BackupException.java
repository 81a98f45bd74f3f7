package io.snell.database;

import org.springframework.core.NestedExceptionUtils;

/** A backup or restore that cannot be done. No job has changed, and the message says why. */
public final class BackupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BackupException(String message) {
    super(message);
  }

  /** Reports a failure of the database in its own words. */
  BackupException(Exception cause) {
    super(
        "The database failed: " + NestedExceptionUtils.getMostSpecificCause(cause).getMessage(),
        cause);
  }
}
