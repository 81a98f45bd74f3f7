package io.snell.benchmark;

import io.snell.engine.ReferenceCase;
import io.snell.engine.problem.Problem;
import io.snell.testing.Pricings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Times the stores, plants and large swings of an energy desk, and sizes their stored fits. */
final class Desk {
  private Desk() {}

  static void print() throws IOException {
    System.out.println(
        "| Case | Tolerance | Interval | Width | Seconds | Megabytes stored |\n"
            + "| --- ".repeat(6)
            + "|");
    row("examples/gas-swing.json", example("gas-swing.json"), 0.005);
    for (String name :
        new String[] {
          "storage/ratchets-seller",
          "storage/ratchets-three-factors",
          "factors/four",
          "hard/three-factor-swing",
          "hedges/call-swing-seller",
          "hedges/intrinsic-buyer",
          "hedges/sold-forward-buyer",
          "hedges/sold-forward-seller",
          "hedges/slow-factor-buyer",
          "plants/turbine-buyer",
          "plants/month-ahead-swing"
        }) {
      ReferenceCase known = ReferenceCase.named(name);
      row(name, known.problem(), known.tolerance());
    }
    row("Two factors and spikes, 90 rights", Pricings.problem(LargeCases.spikySwing()), 0.005);
    row("Four factors, 90 rights", Pricings.problem(LargeCases.fourFactorSwing()), 0.005);
    row(
        "A hedged store on four factors",
        Pricings.problem(LargeCases.hedgedFourFactorStore()),
        0.005);
    row("The same with spikes", Pricings.problem(LargeCases.spikyFourFactorStore()), 0.01);
    row("A battery, hourly for a year", Pricings.problem(LargeCases.hourlyBattery()), 0.005);
    row("examples/year/battery.json", example("year/battery.json"), 0.02);
    row(
        "Three factors, five years, 1,000 rights",
        Pricings.problem(LargeCases.fiveYearSwing()),
        0.01);
    row(
        "A plant on five drivers, 13 weeks",
        Pricings.problem(LargeCases.fiveDriverPlant(91)),
        0.01);
    Problem year = Pricings.problem(LargeCases.fiveDriverPlant(365));
    row("The same for a year, in 60 seconds", 0.01, Timing.within(60, year, 0.01));
  }

  private static Problem example(String name) throws IOException {
    return Pricings.problem(Pricings.json("%s", Files.readString(Path.of("examples", name))));
  }

  private static void row(String name, Problem problem, double tolerance) {
    row(name, tolerance, Timing.of(problem, tolerance));
  }

  private static void row(String name, double tolerance, Timing timing) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f%% | %s | %.3f%% | %.2f | %.1f |%n",
        name,
        100 * tolerance,
        timing.interval(),
        timing.widthPercent(),
        timing.seconds(),
        timing.fitBytes() / 1e6);
  }
}
