package io.snell.benchmark;

import io.snell.engine.Bracket;
import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.math.Checks;
import io.snell.engine.problem.Problem;
import io.snell.job.store.StoredSize;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The median, over seeds, of the warm time that the default method takes to meet a tolerance. */
record Timing(double seconds, Bracket bounds, boolean toleranceMet, long fitBytes) {
  private static final int SEEDS = 5;

  /** A job that takes longer than this is its own warm-up, and is timed with fewer seeds. */
  private static final double LONG_SECONDS = 2;

  private static final int LONG_SEEDS = 3;

  static Timing once(Problem problem, double tolerance, int threads, int seed) {
    return once(problem, tolerance, threads, seed, Monitor.PATIENT);
  }

  /** Times one run that may end short of its tolerance. */
  static Timing within(double seconds, Problem problem, double tolerance) {
    long end = System.nanoTime() + (long) (1e9 * seconds);
    Monitor clock =
        new Monitor() {
          @Override
          public double secondsLeft() {
            return (end - System.nanoTime()) / 1e9;
          }
        };
    return once(problem, tolerance, Runtime.getRuntime().availableProcessors(), 1, clock);
  }

  private static Timing once(
      Problem problem, double tolerance, int threads, int seed, Monitor monitor) {
    Execution execution = new Execution(ForkJoinPool.commonPool(), threads, 1L << 30, monitor);
    long start = System.nanoTime();
    AdaptiveResult result =
        AdaptivePricer.price(
            problem, new AdaptiveSettings(tolerance, 1e-6, seed, false), execution);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Timing(seconds, result.bounds(), result.toleranceMet(), StoredSize.of(result.fit()));
  }

  static Timing of(Problem problem, double tolerance) {
    int cores = Runtime.getRuntime().availableProcessors();
    IntFunction<Timing> once = seed -> once(problem, tolerance, cores, seed);
    Timing first = once.apply(0);
    Checks.that(first.toleranceMet(), "the tolerance was not met");
    boolean isLong = first.seconds() > LONG_SECONDS;
    if (!isLong) {
      WarmUp.on(() -> Checks.that(once.apply(0).toleranceMet(), "the tolerance was not met"));
    }
    int seeds = isLong ? LONG_SEEDS : SEEDS;
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(once)
        .sorted(Comparator.comparingDouble(Timing::seconds))
        .toList()
        .get(seeds / 2);
  }

  String interval() {
    return String.format(Locale.ROOT, "%.6g to %.6g", bounds.low(), bounds.high());
  }

  double widthPercent() {
    return 100 * bounds.width() / Math.abs(bounds.estimate());
  }
}
