package io.snell.request.table;

import io.snell.request.input.Refusal;
import java.util.Locale;

/**
 * How large a table may be. On a heap under 1 GB the limits shrink with it, so that reading one
 * stays within the share that jobs leave free.
 */
public final class TableLimits {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** Decoding a file takes up to five times its bytes. */
  public static final int MOST_BYTES = (int) Math.min(32 << 20, HEAP / 32);

  /** Rows times columns used: ten years of quarter hours. */
  public static final int MOST_PRICES = (int) Math.min(400_000, HEAP / 2048);

  private TableLimits() {}

  /** Throws a {@link Refusal} if a file, or the text in a workbook's cells, is too large. */
  public static void requireSize(long bytes) {
    if (bytes > MOST_BYTES) {
      throw tooLarge("The history is", MOST_BYTES);
    }
  }

  /** Throws a {@link Refusal} if there are too many prices. */
  public static void requireCount(long prices) {
    if (prices > MOST_PRICES) {
      throw Refusal.tooLarge(
          String.format(
              Locale.ROOT,
              "The history has over %,d prices, which is the limit. Remove the years that you do not"
                  + " need, or keep one price an hour or a day.",
              MOST_PRICES));
    }
  }

  static Refusal tooLarge(String subject, long limit) {
    return Refusal.tooLarge(
        String.format(
            Locale.ROOT,
            "%s over the limit of %.1f MiB. Remove the columns and years that you do not need.",
            subject,
            limit / (double) (1 << 20)));
  }
}
