package io.snell.history.file;

import io.snell.request.input.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/**
 * How short and how long a history may be. On a heap under 1 GB the upper limits shrink with it, so
 * that a calibration stays within the share that jobs leave free.
 */
public final class FileLimits {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** Decoding a file takes up to five times its bytes. */
  public static final int MOST_BYTES = (int) Math.min(32 << 20, HEAP / 32);

  /** Rows times columns used: ten years of quarter hours. Each takes up to 300 bytes. */
  static final int MOST_PRICES = (int) Math.min(400_000, HEAP / 2048);

  static final int FEWEST_PRICES = 30;

  /** The largest price that a request takes. */
  static final double LARGEST_PRICE = 1e12;

  private FileLimits() {}

  /** Returns the bytes of a history, or throws a {@link Refusal} if there are too many. */
  public static byte[] bytes(InputStream source) throws IOException {
    byte[] bytes = source.readNBytes(MOST_BYTES + 1);
    requireSize(bytes.length);
    return bytes;
  }

  /** Throws a {@link Refusal} if a history of so many bytes is too large. */
  public static void requireSize(long bytes) {
    if (bytes > MOST_BYTES) {
      throw Refusal.tooLarge(
          String.format(
              Locale.ROOT,
              "The history is over the limit of %.1f MiB. Remove the columns and years that you do"
                  + " not need.",
              MOST_BYTES / (double) (1 << 20)));
    }
  }

  static void requireCount(long prices) {
    if (prices > MOST_PRICES) {
      throw Refusal.tooLarge(
          String.format(
              Locale.ROOT,
              "The history has over %,d prices, which is the limit. Remove the years that you do not"
                  + " need, or keep one price an hour or a day.",
              MOST_PRICES));
    }
  }
}
