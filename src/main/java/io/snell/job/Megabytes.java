package io.snell.job;

/**
 * Sizes for messages. A need is rounded up and its limit down, so that an excess shows however
 * small it is.
 */
public final class Megabytes {
  private Megabytes() {}

  public static long up(long bytes) {
    return down(bytes - 1) + 1;
  }

  public static long down(long bytes) {
    return bytes >> 20;
  }
}
