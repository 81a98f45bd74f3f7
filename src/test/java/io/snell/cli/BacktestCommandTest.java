package io.snell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.web.support.Cells;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestCommandTest {
  @Test
  void theExampleRunsFromItsFiles(@TempDir Path folder) throws IOException {
    Path workbook = folder.resolve("test.xlsx");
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
            "--workbook",
            workbook,
            "--format",
            "text");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "Back-test to", "2028-03-31", "Policy", "Total", "Rolling", "Hindsight");
    Cells cells = Cells.of(Files.readAllBytes(workbook));
    assertThat(cells.sheets().keySet())
        .containsExactly(
            "Summary", "Back-test", "Pricings", "Deltas", "Hedge", "Schedule", "Inputs");
    assertThat(cells.column("Back-test", "Date").get(365).asDate()).isEqualTo("2028-03-31T00:00");
    assertThat(cells.numbers("Back-test", "Cash").stream().mapToDouble(cash -> cash).sum())
        .isCloseTo(Cells.number(cells.beside("Summary", "Policy")), within(1.0));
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
