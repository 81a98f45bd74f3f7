package io.snell.job;

import java.util.Locale;

/** Why an attempt came to nothing. Its name in lower case is a job's {@code errorCode}. */
public enum Failure {
  /** The pricer said that the request cannot be priced. */
  REFUSED,
  /** The pricing ran far past its time. */
  TIMEOUT,
  /** The worker had too little memory. */
  MEMORY,
  /** The worker died or fell silent. */
  CRASHED,
  /** The pricing threw an unexpected exception. */
  INTERNAL;

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether another attempt, perhaps on another node, could end differently. */
  public boolean deservesRetry() {
    return this != REFUSED && this != TIMEOUT;
  }
}
