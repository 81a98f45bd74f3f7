package io.snell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class BacktestCommandTest {
  @Test
  void theExampleRunsFromItsFiles() {
    Run run =
        Run.of(
            "backtest",
            "examples/gas-store.json",
            "--prices",
            "examples/backtest/prices.csv",
            "--curves",
            "examples/backtest/curves.csv",
            "--reprice",
            "monthly",
            "--hedging",
            "deltas",
            "--format",
            "text");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "Back-test to", "2028-03-31", "Policy", "Total", "Rolling", "Hindsight");
  }

  @Test
  void aRequestWithoutPricesIsRefused() {
    Run run = Run.of("backtest", "examples/gas-store.json");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("/backtest/history");
  }

  @Test
  void aScheduleComesAsCsv() {
    byte[] question =
        "{\"inventory\": 10, \"prices\": [{\"date\": \"2027-06-13T22:00\", \"price\": -50}, {\"date\": \"2027-06-13T23:00\", \"price\": 200}]}"
            .getBytes(StandardCharsets.UTF_8);
    Run run = Run.withInput(question, "schedule", "examples/battery.json", "-", "--format", "csv");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out().lines().skip(1).map(line -> line.split(",", -1)[3]))
        .containsExactly("9.4", "-9.4");
  }
}
