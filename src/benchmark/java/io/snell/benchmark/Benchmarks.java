package io.snell.benchmark;

import io.snell.engine.math.Checks;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints the tables of docs/performance.md: all of them, or those named as arguments. */
public final class Benchmarks {
  private static final List<String> PARTS =
      List.of(
          "jobs",
          "desk",
          "books",
          "backtests",
          "calibration",
          "peers",
          "scaling",
          "kernels",
          "coverage");

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
    Checks.that(PARTS.containsAll(parts), "the parts are " + PARTS);
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String part : parts) {
      System.out.printf("%n## %s%n%n", part);
      switch (part) {
        case "jobs" -> Jobs.print();
        case "desk" -> Desk.print();
        case "books" -> Books.print();
        case "backtests" -> Backtests.print();
        case "calibration" -> Calibrations.print();
        case "peers" -> Peers.print();
        case "scaling" -> Scaling.print();
        case "coverage" -> Checks.that(new Coverage().call() == 0, "intervals miss too often");
        default -> kernels();
      }
    }
  }

  private static void kernels() throws RunnerException {
    new Runner(new OptionsBuilder().include("io.snell.*Kernels").build()).run();
  }
}
