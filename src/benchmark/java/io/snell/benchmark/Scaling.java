package io.snell.benchmark;

import io.snell.engine.Problem;
import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.adaptive.FixedSizes;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Rights;
import java.util.Locale;

/** How time and memory grow with threads, dates and rights. */
final class Scaling {
  private Scaling() {}

  static void print() {
    System.out.println(
        "| Case | Tolerance | One thread | Two | Ratio |\n| --- | --- | --- | --- | --- |");
    threads("paper/call-100-drift-0.1", 0.00002);
    threads("paper/max-call-ball-0.1", 0.0003);
    threads("paper/swing-5-jump-0.06-drift-0.2-intensity-0.2", 0.0005);
    threads("storage/outage-losses-fuel", 0.003);
    threads("hard/three-factor-swing", 0.005);
    threads("baskets/max-call-5", 0.0025);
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
    double one = Timing.of(problem, tolerance, 1).seconds();
    double two = Timing.of(problem, tolerance, 2).seconds();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f%% | %.3f | %.3f | %.2f |%n",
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
            year.contract().payoff(), Problems.uniform(dates / 365.0, dates), Rights.of(rights));
    return FixedSizes.measure(Problems.seller(year.model(), contract, year.ambiguity()));
  }
}
