package io.snell.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.history.Calibrator;
import io.snell.history.Simulated;
import io.snell.history.SimulatedCurves;
import io.snell.request.input.Json;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;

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
    SimulatedCurves market = new SimulatedCurves(1, 10).withFastParts();
    byte[] both =
        Json.MAPPER.writeValueAsBytes(
            Map.of("curvesCsv", market.file(14), "csv", market.spotFile(0)));
    DoubleSupplier curves = () -> seconds(() -> Calibrator.ofJson(both, UTF_8, Map.of()));
    WarmUp.on(curves::getAsDouble);
    System.out.printf(
        Locale.ROOT,
        "| Ten years of daily curves of 14 months, with the spot | %.2f |%n",
        curves.getAsDouble());
  }

  private static double seconds(String file) {
    byte[] bytes = file.getBytes(UTF_8);
    return seconds(() -> Calibrator.ofFile(bytes, UTF_8, Map.of()));
  }

  private static double seconds(Runnable calibration) {
    long start = System.nanoTime();
    calibration.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
