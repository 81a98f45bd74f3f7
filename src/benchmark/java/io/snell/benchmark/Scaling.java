package io.snell.benchmark;

import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.adaptive.FixedSizes;
import io.snell.engine.math.Checks;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.rights.Rights;
import java.util.Arrays;
import java.util.Locale;

/** How time and memory grow with threads, dates and rights. */
final class Scaling {
  private static final int TURNS = 5;

  private Scaling() {}

  static void print() {
    System.out.println(
        "| Case | Tolerance | One thread | Two | Ratio |\n| --- | --- | --- | --- | --- |");
    threads("hard/fifteen-years-rare-jumps", 0.002);
    threads("paper/max-call-ball-0.1", 0.0002);

    threads("baskets/max-call-5", 0.001);
    threads("paper/swing-5-jump-0.06-drift-0.2-intensity-0.2", 0.00004);
    threads("storage/outage-losses-fuel", 0.003);
    threads("hard/three-factor-swing", 0.005);
    System.out.println(
        "\n| Dates | Rights | Seconds | Ratio | Megabytes | Ratio |\n| --- | --- | --- | --- | --- | --- |");
    FixedSizes base = daily(365, 10);
    for (int[] size : new int[][] {{365, 10}, {3650, 10}, {365, 100}}) {
      FixedSizes run = size[0] * size[1] == 3650 ? base : daily(size[0], size[1]);
      System.out.printf(
          Locale.ROOT,
          "| %d | %d | %.3f | %.1f | %.1f | %.1f |%n",
          size[0],
          size[1],
          run.seconds(),
          run.seconds() / base.seconds(),
          run.bytes() / 1e6,
          (double) run.bytes() / base.bytes());
    }
  }

  private static void threads(String name, double tolerance) {
    Problem problem = ReferenceCase.named(name).problem();
    WarmUp.on(() -> Checks.that(Timing.once(problem, tolerance, 2, 1).toleranceMet(), name));
    // One thread and two take turns, so that a slow spell of the machine meets both.
    double[][] seconds = new double[2][TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      for (int threads = 1; threads <= 2; threads++) {
        seconds[threads - 1][turn] = Timing.once(problem, tolerance, threads, 1).seconds();
      }
    }
    Arrays.stream(seconds).forEach(Arrays::sort);
    double one = seconds[0][TURNS / 2];
    double two = seconds[1][TURNS / 2];
    System.out.printf(
        Locale.ROOT,
        "| %s | %.4f%% | %.3f | %.3f | %.2f |%n",
        name,
        100 * tolerance,
        one,
        two,
        one / two);
  }

  private static FixedSizes daily(int dates, int rights) {
    Problem year = ReferenceCase.named("contracts/daily-100-rights").problem();
    Contract contract =
        Problems.contract(
            ((Contract) year.product()).payoff(),
            Problems.uniform(dates / 365.0, dates),
            Rights.of(rights));
    return FixedSizes.measure(Problems.seller(year.market(), contract, year.ambiguity()));
  }
}
