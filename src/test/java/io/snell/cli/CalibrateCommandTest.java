package io.snell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.request.table.Workbooks;
import org.junit.jupiter.api.Test;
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
    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonNode answer = JsonMapper.shared().readTree(run.out());
    assertThat(answer.at("/model/factors")).hasSize(1);
    assertThat(answer.at("/model/spikes")).hasSize(1);
    assertThat(answer.at("/history/to").asString()).isEqualTo("2024-12-31");
    assertThat(answer.at("/ambiguity/drift").asDouble()).isEqualTo(1);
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
