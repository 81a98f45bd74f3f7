package io.snell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.history.Simulated;
import io.snell.history.SimulatedCurves;
import io.snell.request.table.Workbooks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

final class CalibrateCommandTest {
  private static final String EXAMPLE = "examples/simulated-history.csv";

  @Test
  void theOptionsOfTheRouteAreTakenInEitherSpelling() {
    Run run =
        Run.of(
            "calibrate",
            "--factors=1",
            "--seasonal",
            "false",
            "--standardErrors",
            "2",
            "--time-zone",
            "UTC",
            "--to",
            "31.12.2024",
            "--spikes",
            EXAMPLE);
    JsonNode answer = answer(run);
    assertThat(answer.at("/model/factors")).hasSize(1);
    assertThat(answer.at("/model/spikes")).hasSize(1);
    assertThat(answer.at("/history/to").asString()).isEqualTo("2024-12-31");
    assertThat(answer.at("/ambiguity/drift").asDouble()).isEqualTo(1);
  }

  @Test
  void severalColumnsTakeTheirNamesAndScales() {
    Random random = new Random(1);
    double[] power = Simulated.prices(Simulated.factor(random, 50, Simulated.DAY, 30, i -> 1));
    double[] gas = Simulated.prices(Simulated.factor(random, 50, Simulated.DAY, 30, i -> 1));
    String line =
        "calibrate - --column A --column B --name power,fuel --scales arithmetic --scales log";
    JsonNode prices =
        answer(
                Run.withInput(
                    Simulated.daily(power, gas).getBytes(StandardCharsets.UTF_8),
                    (Object[]) line.split(" ")))
            .at("/model/prices");
    assertThat(prices.findValuesAsString("name")).containsExactly("power", "fuel");
    assertThat(prices.findValuesAsString("scale")).containsExactly("arithmetic", "log");
  }

  @Test
  void aWorkbookIsReadOnceTheOptionsThatItsRefusalNamesAreGiven() {
    byte[] book = Workbooks.twoHubs();
    assertThat(Run.withInput(book, "calibrate", "-").err())
        .containsSubsequence("where: Is needed", "\"Hub=B\"", "scale: Must be arithmetic");
    Run run =
        Run.withInput(
            book, "calibrate", "--where", "Hub=B", "--scale=arithmetic", "--sheet=S2", "-");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(JsonMapper.shared().readTree(run.out()).at("/history/last").asDouble())
        .isEqualTo(-2);
  }

  @Test
  void curvesComeAloneOrBesideASpotHistory(@TempDir Path folder) throws IOException {
    SimulatedCurves market = new SimulatedCurves(1, 1).withFastParts();
    String curves = Files.writeString(folder.resolve("curves.csv"), market.file(8)).toString();
    String spot = Files.writeString(folder.resolve("spot.csv"), market.spotFile(0)).toString();
    String expiries =
        Files.writeString(folder.resolve("expiries.csv"), "Feb-15,2015-01-28\nMar-15,2015-02-25\n")
            .toString();

    JsonNode alone = answer(Run.of("calibrate", "--curves", curves, "--expiries", expiries));
    assertThat(alone.at("/model/factors")).hasSize(3);
    // 29 and 30 January, and 26 and 27 February.
    assertThat(alone.at("/curves/skipped/0/rows").asInt()).isEqualTo(4);
    JsonNode both = answer(Run.of("calibrate", spot, "--curves", curves, "--curves-column=Price"));
    assertThat(both.at("/model/factors")).hasSize(4);
    assertThat(both.at("/hedge/factors")).hasSize(3);
    assertThat(Run.of("calibrate").exitCode()).isEqualTo(2);
  }

  private static JsonNode answer(Run run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return JsonMapper.shared().readTree(run.out());
  }

  @Test
  void aRefusalAndAMissingFileHaveTheirOwnCodes() {
    byte[] json = "{\"history\": [{\"date\": \"2026-01-01\", \"price\": 3}]}".getBytes(UTF_8);
    assertThat(Run.withInput(json, "calibrate", "-"))
        .matches(
            run -> run.exitCode() == 2 && run.err().contains("too short") && run.out().isEmpty());
    assertThat(Run.of("calibrate", "--spikes=maybe", EXAMPLE).err()).startsWith("spikes: Must be");
    assertThat(Run.of("calibrate", "absent.csv"))
        .matches(run -> run.exitCode() == 1 && run.err().startsWith("absent.csv: There is no"));
  }
}
