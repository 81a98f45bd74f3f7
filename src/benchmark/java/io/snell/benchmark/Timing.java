package io.snell.benchmark;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.Problem;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.math.Checks;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The median, over seeds, of the warm time that the default method takes to meet a tolerance. */
record Timing(double seconds, AdaptiveResult result) {
  private static final int SEEDS = 5;

  static Timing of(Problem problem, double tolerance) {
    return of(problem, tolerance, Runtime.getRuntime().availableProcessors());
  }

  static Timing of(Problem problem, double tolerance, int threads) {
    Execution execution =
        new Execution(ForkJoinPool.commonPool(), threads, 1L << 30, Monitor.PATIENT);
    IntFunction<Timing> once =
        seed -> {
          long start = System.nanoTime();
          AdaptiveResult result =
              AdaptivePricer.price(problem, new AdaptiveSettings(tolerance, 1e-6, seed), execution);
          return new Timing((System.nanoTime() - start) / 1e9, result);
        };
    WarmUp.on(
        () -> Checks.that(once.apply(0).result().toleranceMet(), "the tolerance was not met"));
    return IntStream.rangeClosed(1, SEEDS)
        .mapToObj(once)
        .sorted(Comparator.comparingDouble(Timing::seconds))
        .toList()
        .get(SEEDS / 2);
  }

  String interval() {
    return String.format(
        Locale.ROOT, "%.6g to %.6g", result.bounds().low(), result.bounds().high());
  }

  double widthPercent() {
    return 100 * result.bounds().width() / Math.abs(result.bounds().estimate());
  }
}
