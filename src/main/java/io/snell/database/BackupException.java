package io.snell.database;

/** A backup or restore that cannot be done. No job has changed, and the message says why. */
public final class BackupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BackupException(String message) {
    super(message);
  }
}
