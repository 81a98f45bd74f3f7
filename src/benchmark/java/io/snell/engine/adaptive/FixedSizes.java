package io.snell.engine.adaptive;

import io.snell.benchmark.WarmUp;
import io.snell.engine.Problems;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.fit.Resolution;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * One fit with two steps a date and 1,024 paths for each bound, whatever the problem.
 *
 * @param seconds the fastest of five runs
 * @param bytes the heap that the fit and the sample hold
 */
public record FixedSizes(double seconds, long bytes) {

  public static FixedSizes measure(Problem problem) {
    WarmUp.on(() -> once(problem));
    return Stream.generate(() -> once(problem))
        .limit(5)
        .min(Comparator.comparingDouble(FixedSizes::seconds))
        .orElseThrow();
  }

  private static FixedSizes once(Problem problem) {
    long before = liveBytes();
    long start = System.nanoTime();
    PreparedProblem prepared = PreparedProblem.of(problem);
    BoundSample sample =
        new BoundSample(
            prepared,
            AdaptivePricer.fitter(prepared)
                .fit(Resolution.of(2), 1, Problems.onAllCores(), share -> {}),
            Resolution.of(2).dualCells(),
            0,
            128,
            1);
    sample.grow(8, 8, Problems.onAllCores(), share -> {});
    FixedSizes measured = new FixedSizes((System.nanoTime() - start) / 1e9, liveBytes() - before);
    Reference.reachabilityFence(sample);
    return measured;
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
