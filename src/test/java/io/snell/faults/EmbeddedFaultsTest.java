package io.snell.faults;

import static io.snell.testing.Desk.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.SnellApplication;
import io.snell.testing.PlainHttp;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.SnellProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Snell as a newcomer runs it: one process, with its own database. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs signals")
class EmbeddedFaultsTest {

  @Test
  void aFolderHasOneOwnerAndItsJobsSurviveKill9(@TempDir Path folder) throws IOException {
    Path data = folder.resolve("my data");
    Path pidFile = data.resolve("postgres/postmaster.pid");
    Path gate = folder.resolve("gate");
    List<String> settings = List.of("snell.data-dir=" + data, "snell.worker.heartbeat=750ms");
    String request = "{\"label\": \"until " + gate + "\"," + PlainHttp.SMALL_PUT.substring(1);
    try {
      String job;
      try (SnellProcess first =
          SnellProcess.launch(ScriptedPricer.SnellNode.class, settings).ready()) {
        job = "/api/v1/jobs/" + PlainHttp.post(first.url() + "/api/v1/jobs", request).text("id");
        try (SnellProcess rival = SnellProcess.launch(SnellApplication.class, settings)) {
          assertThat(rival.awaitExit()).isNotZero();
          assertThat(rival.log())
              .contains("Another Snell is using the folder", "SNELL_DATA_DIR")
              .doesNotContain("\tat ");
        }
        eventually().until(() -> PlainHttp.get(first.url() + job).text("status").equals("running"));
        first.kill();
      }
      Files.createFile(gate);

      try (SnellProcess second =
          SnellProcess.launch(ScriptedPricer.SnellNode.class, settings).ready()) {
        assertThat(second.log())
            .contains(
                "left its PostgreSQL running",
                "Snell is ready at " + second.url().replace("127.0.0.1", "localhost") + "/");
        assertThat(PlainHttp.get(second.url() + job + "?wait=100").text("status"))
            .isEqualTo("succeeded");
        second.terminate();
        assertThat(pidFile).as("an orderly stop takes the server along").doesNotExist();
        assertThat(second.log())
            .doesNotContain(" ERROR ", Files.readString(data.resolve("password")).strip());
      }
    } finally {
      if (Files.exists(pidFile)) {
        ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0)))
            .ifPresent(ProcessHandle::destroy);
      }
    }
  }
}
