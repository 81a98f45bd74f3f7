package io.snell.history.file;

import io.snell.request.input.Refusal;
import io.snell.request.table.TableLimits;
import java.io.IOException;
import java.io.InputStream;

/** How short and how long a history may be. */
public final class FileLimits {
  public static final int MOST_BYTES = TableLimits.MOST_BYTES;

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
    TableLimits.requireSize(bytes);
  }
}
