package io.snell.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.history.Calibrator;
import io.snell.history.Simulated;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Times calibrations of ten simulated years, from the file's bytes and with every choice open. */
final class Calibrations {
  private static final int DAYS = 3652;

  private Calibrations() {}

  static void print() {
    Random random = new Random(1);
    String days =
        Simulated.daily(
            Simulated.prices(
                Simulated.factor(random, DAYS, Simulated.DAY, 12, day -> 0.9),
                Simulated.factor(random, DAYS, Simulated.DAY, 0, day -> 0.25),
                Simulated.jumps(random, DAYS, 120, 6, day -> 0.4 * random.nextExponential())));
    String hours =
        Simulated.file(
            hour -> Simulated.START.plusHours(hour),
            Simulated.prices(
                Simulated.factor(random, 24 * DAYS, Simulated.DAY / 24, 800, hour -> 8),
                Simulated.factor(random, 24 * DAYS, Simulated.DAY / 24, 0, hour -> 0.4)));
    System.out.println("| History | Seconds |\n| --- | --- |");
    WarmUp.on(() -> seconds(days));
    System.out.printf(Locale.ROOT, "| Ten years of days | %.2f |%n", seconds(days));
    System.out.printf(Locale.ROOT, "| Ten years of hours | %.2f |%n", seconds(hours));
  }

  private static double seconds(String file) {
    byte[] bytes = file.getBytes(UTF_8);
    long start = System.nanoTime();
    Calibrator.ofFile(bytes, UTF_8, Map.of());
    return (System.nanoTime() - start) / 1e9;
  }
}
