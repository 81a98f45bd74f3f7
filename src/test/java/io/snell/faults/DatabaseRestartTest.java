package io.snell.faults;

import static io.snell.testing.Desk.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.database.EmbeddedDatabase;
import io.snell.testing.Logged;
import io.snell.testing.PlainHttp;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** A node whose database, a server of this test's own, goes away in the middle of a job. */
class DatabaseRestartTest {

  @Test
  void callsGet503MeanwhileAndTheJobKeepsItsResult(@TempDir Path folder) throws IOException {
    Path data = folder.resolve("data");
    Path gate = folder.resolve("gate");
    EmbeddedDatabase database = EmbeddedDatabase.start(data, TestDatabase.PROGRAMS, 0);
    // The outage must not pass for the worker's death, however slow this machine is.
    try (Snell node =
            Snell.startWith(
                ScriptedPricer.class,
                TestDatabase.of(database),
                "snell.worker.heartbeat=1m",
                "logging.level.root=error");
        Logged log = new Logged("io.snell.job.worker.Endings")) {
      String jobs = node.url() + "/api/v1/jobs";
      String health = node.url() + "/actuator/health/";
      String request =
          "{\"label\": "
              + JsonMapper.shared().writeValueAsString("until " + gate)
              + ","
              + PlainHttp.SMALL_PUT.substring(1);
      String job = jobs + "/" + PlainHttp.post(jobs, request).text("id");
      eventually().until(() -> PlainHttp.get(job).text("status").equals("running"));

      database.close();
      Files.createFile(gate);
      for (PlainHttp.Answer answer :
          List.of(PlainHttp.get(job + "?wait=1"), PlainHttp.post(jobs, request))) {
        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.header("Retry-After")).matches("\\d+");
      }
      assertThat(PlainHttp.get(health + "readiness").status()).isEqualTo(503);
      assertThat(PlainHttp.get(health + "liveness").status()).isEqualTo(200);
      eventually().until(() -> log.warnings().toString().contains("Keeping the outcome"));

      database = EmbeddedDatabase.start(data, TestDatabase.PROGRAMS, database.port());
      eventually().until(() -> PlainHttp.get(job + "?wait=5").text("status").equals("succeeded"));
      assertThat(TestDatabase.of(database).count("job where attempts = 1")).isEqualTo(1);
      eventually().until(() -> PlainHttp.get(health + "readiness").status() == 200);
      assertThat(PlainHttp.post(jobs + "?wait=100", PlainHttp.SMALL_PUT).text("status"))
          .isEqualTo("succeeded");
    } finally {
      database.close();
    }
  }
}
