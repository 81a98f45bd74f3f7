package io.snell.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line that is redrawn as a pricing advances, and wiped when it ends. */
final class ProgressLine implements AutoCloseable {
  private static final double SECONDS_BETWEEN_DRAWINGS = 0.1;
  private static final int BAR = 20;

  /** A longer line would wrap on a narrow screen, and could not be drawn over. */
  private static final int WIDEST = 79;

  private final @Nullable PrintWriter screen;
  private final String place;
  private double done;
  private double drawnAt = Double.NEGATIVE_INFINITY;
  private int width;

  /** Draws nothing if there is no screen. The request is {@code number} of {@code count}. */
  ProgressLine(@Nullable PrintWriter screen, int number, int count) {
    this.screen = screen;
    place = count == 1 ? "" : number + " of " + count + "  ";
  }

  /** Threads report out of order, so the bar keeps the furthest point reached. */
  synchronized void show(double fraction, String phase, double seconds) {
    done = fraction > done ? Math.min(fraction, 1) : done;
    if (screen == null || seconds < drawnAt + SECONDS_BETWEEN_DRAWINGS) {
      return;
    }
    drawnAt = seconds;
    int filled = (int) (done * BAR);
    String bar = "#".repeat(filled) + ".".repeat(BAR - filled);
    String text =
        String.format(
            Locale.ROOT,
            "%s[%s] %3d%%  %.0f s  %s",
            place,
            bar,
            (int) (100 * done),
            seconds,
            phase);
    text = text.substring(0, Math.min(text.length(), WIDEST));
    width = Math.max(width, text.length());
    screen.print("\r" + text + " ".repeat(width - text.length()));
    screen.flush();
  }

  @Override
  public synchronized void close() {
    if (screen != null && width > 0) {
      screen.print("\r" + " ".repeat(width) + "\r");
      screen.flush();
    }
  }
}
