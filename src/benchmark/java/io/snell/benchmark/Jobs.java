package io.snell.benchmark;

import io.snell.engine.ReferenceCase;
import java.util.List;
import java.util.Locale;

/** Times whole pricings of reference cases. */
final class Jobs {
  private static final List<String> CASES =
      List.of(
          "paper/call-100-drift-0",
          "paper/call-100-drift-0.1",
          "paper/call-90-drift-0.1",
          "paper/put-drift-0.1",
          "paper/swing-5-jump-0-drift-0.2-intensity-0",
          "paper/swing-1-jump-0.06-drift-0.2-intensity-0.2",
          "paper/swing-5-jump-0.06-drift-0.2-intensity-0.2",
          "paper/max-call-ball-0.1",
          "contracts/daily-100-rights",
          "contracts/gas-year-take-or-pay",
          "contracts/power-spikes",
          "baskets/geometric-put-10",
          "baskets/max-call-5",
          "baskets/max-call-5-unequal",
          "baskets/max-call-5-box",
          "baskets/max-call-10",
          "baskets/max-call-20",
          "baskets/max-call-50");

  private Jobs() {}

  static void print() {
    System.out.println(
        "| Case | Tolerance | Interval | Width | Seconds |\n| --- | --- | --- | --- | --- |");
    CASES.stream().map(ReferenceCase::named).forEach(known -> row(known, known.tolerance()));
    row(ReferenceCase.named("paper/call-100-drift-0.1"), 0.0002);
    row(ReferenceCase.named("paper/put-drift-0.1"), 0.0002);
    row(ReferenceCase.named("baskets/max-call-5"), 0.001);
    row(ReferenceCase.named("baskets/max-call-5-box"), 0.0025);
    row(ReferenceCase.named("baskets/max-call-50"), 0.002);
  }

  private static void row(ReferenceCase known, double tolerance) {
    Timing timing = Timing.of(known.problem(), tolerance);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f%% | %s | %.3f%% | %.3f |%n",
        known.name(),
        100 * tolerance,
        timing.interval(),
        timing.widthPercent(),
        timing.seconds());
  }
}
