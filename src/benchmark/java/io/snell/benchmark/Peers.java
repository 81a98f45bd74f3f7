package io.snell.benchmark;

import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.rights.Rights;
import io.snell.reference.GridSolver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloBlackScholesModel;
import net.finmath.montecarlo.assetderivativevaluation.products.BermudanOption;
import net.finmath.stochastic.RandomVariable;
import net.finmath.time.TimeDiscretizationFromArray;
import org.jspecify.annotations.Nullable;

/**
 * Times finmath-lib and, where they are installed, QuantLib and StOpt beside the default method.
 */
final class Peers {
  private static final String SCRIPTS = "src/benchmark/python/";

  private record Figure(double value, double standardError, double seconds) {}

  private Peers() {}

  static void print() throws InterruptedException {
    Problem put = ReferenceCase.named("basics/longstaff-schwartz-put").problem();
    double[] days = IntStream.rangeClosed(1, 365).mapToDouble(day -> day / 365.0).toArray();
    Problem swing =
        Problems.seller(
            Problems.lognormal(0.05, 100, 0.2, 0),
            Problems.contract(Problems.struck(Payoff.Shape.PUT, 100), days, Rights.of(100)),
            new Ambiguity.None());
    Map<String, Figure> quantLib = figures("quantlib_peers.py");
    System.out.println(
        "| Problem | Pricer | Answer | Seconds | Times Snell's |\n| --- | --- | --- | --- | --- |");
    double ours = ours("Put", put);
    WarmUp.on(() -> finmath(put, 10_000));
    theirs("Put", "finmath-lib regression", finmath(put, 400_000), ours);
    theirs("Put", "QuantLib regression", quantLib.get("put"), ours);
    theirs("Put", "QuantLib grid", quantLib.get("put-grid"), ours);
    theirs("Swing", "QuantLib grid", quantLib.get("swing"), ours("Swing", swing));
    ReferenceCase store = ReferenceCase.named("storage/quantlib-simple");
    theirs("Store", "The tests' grid", grid(store), ours("Store", store.problem()));
    Figure stOpt = figures("stopt_peers.py").get("store");
    if (stOpt != null) {
      double width = 2 * 1.96 * stOpt.standardError() / stOpt.value();
      String name = "Store, at StOpt's error";
      theirs(name, "StOpt regression", stOpt, ours(name, store.problem(), width));
    }
    ReferenceCase ratchets = ReferenceCase.named("storage/ratchets-seller");
    theirs("Ratchets", "The tests' grid", grid(ratchets), ours("Ratchets", ratchets.problem()));
  }

  private static double ours(String name, Problem problem) {
    return ours(name, problem, 0.001);
  }

  private static double ours(String name, Problem problem, double tolerance) {
    Timing timing = Timing.of(problem, tolerance);
    System.out.printf(
        Locale.ROOT, "| %s | Snell | %s | %.3f | 1 |%n", name, timing.interval(), timing.seconds());
    return timing.seconds();
  }

  private static void theirs(String name, String pricer, @Nullable Figure figure, double ours) {
    if (figure == null) {
      System.out.printf("| %s | %s | not installed | | |%n", name, pricer);
      return;
    }
    String error =
        figure.standardError() > 0
            ? String.format(Locale.ROOT, ", standard error %.2g", figure.standardError())
            : "";
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.6g%s | %.3f | %.2f |%n",
        name,
        pricer,
        figure.value(),
        error,
        figure.seconds(),
        figure.seconds() / ours);
  }

  /** Times the coarsest plain grid that comes within 0.1% of a known price. */
  private static Figure grid(ReferenceCase known) {
    WarmUp.on(() -> new GridSolver(known.request(), 4).price());
    for (int resolution = 4; ; resolution += resolution / 2) {
      long start = System.nanoTime();
      double price = new GridSolver(known.request(), resolution).price();
      if (Math.abs(price / known.low() - 1) < 0.001) {
        return new Figure(price, 0, (System.nanoTime() - start) / 1e9);
      }
    }
  }

  /** A notional of -1 turns finmath's call into a put. */
  private static Figure finmath(Problem put, int paths) {
    double[] times = put.product().times();
    long start = System.nanoTime();
    MonteCarloBlackScholesModel model =
        new MonteCarloBlackScholesModel(
            new TimeDiscretizationFromArray(0, times.length, times[0]), paths, 36, 0.06, 0.2);
    try {
      RandomVariable value =
          new BermudanOption(
                  times,
                  Arrays.stream(times).map(time -> -1).toArray(),
                  Arrays.stream(times).map(time -> 40).toArray(),
                  BermudanOption.ExerciseMethod.ESTIMATE_COND_EXPECTATION)
              .getValue(0, model);
      return new Figure(
          value.getAverage(), value.getStandardError(), (System.nanoTime() - start) / 1e9);
    } catch (CalculationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a script's figures by name, or none if no Python here has its library. */
  private static Map<String, Figure> figures(String script) throws InterruptedException {
    for (String python : List.of("python3", "/usr/bin/python3")) {
      try {
        Process process =
            new ProcessBuilder(python, SCRIPTS + script)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() == 0) {
          Map<String, Figure> figures = new HashMap<>();
          output
              .lines()
              .map(line -> line.split(" ", -1))
              .forEach(
                  row ->
                      figures.put(
                          row[0],
                          new Figure(
                              Double.parseDouble(row[1]),
                              Double.parseDouble(row[2]),
                              Double.parseDouble(row[3]))));
          return figures;
        }
      } catch (IOException e) {
        System.err.println("Could not run " + python + ": " + e.getMessage());
      }
    }
    return Map.of();
  }
}
