package io.snell.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.PlainHttp;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * This build on the database that the first release left behind. If this fails, mend the build: the
 * dump stands for users' data, and is never made again.
 */
class Format1Test {
  private static Snell snell;
  private static Path backup;

  @BeforeAll
  static void restoreAndStart(@TempDir Path folder) throws IOException, SQLException {
    TestDatabase database = TestDatabase.create();
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      statement.execute(resource("dump.sql.gz"));
    }
    assertThat(database.count("job where status = 'QUEUED'")).isEqualTo(2);
    backup = folder.resolve("format-1.backup");
    Backup.write(database.source(), backup);
    snell = Snell.start(database);
  }

  @AfterAll
  static void stop() {
    snell.close();
  }

  @Test
  void everyRecordedCallGetsTheAnswerItGotThen() throws IOException {
    JsonNode calls = JsonMapper.shared().readTree(resource("answers.json.gz"));
    assertThat(calls.size()).isGreaterThanOrEqualTo(19);
    for (JsonNode call : calls) {
      String path = call.get("path").asString();
      String url = snell.url() + "/api/v1" + path;
      String[] headers =
          call.hasNonNull("key")
              ? new String[] {"Idempotency-Key", call.get("key").asString()}
              : new String[0];
      PlainHttp.Answer answer =
          call.hasNonNull("body")
              ? PlainHttp.post(url, call.get("body").toString(), headers)
              : PlainHttp.get(url);
      assertThat(answer.status()).as("%s: %s", path, answer.body()).isBetween(200, 202);
      if (call.at("/answer/warnings/0").asString("").contains("Spikes were taken as absent")) {
        assertKeepsWithoutSpikes(url, call);
      } else {
        assertKeeps(path, call.get("answer"), answer.json());
      }
    }
  }

  /** To take a spike as absent was wrong, but the market that has none still gets that answer. */
  private static void assertKeepsWithoutSpikes(String url, JsonNode call) {
    ObjectNode question = (ObjectNode) call.get("body").deepCopy();
    String steps = url.replace("decisions", "coefficients?dateIndex=" + question.get("dateIndex"));
    double level = PlainHttp.get(steps).json().at("/steps/0/priceLevels/0").asDouble();
    double factor = Math.log(question.remove("price").asDouble()) - level;
    question.putArray("factors").add(factor).add(0);
    ObjectNode then = (ObjectNode) call.get("answer").deepCopy();
    then.putArray("warnings");
    assertKeeps(url, then, PlainHttp.post(url, question.toString()).json());
  }

  @Test
  void itsQueuedJobsRunAndEveryFitGivesAPolicy() {
    String jobs = snell.url() + "/api/v1/jobs";
    List<String> statuses = new ArrayList<>();
    for (JsonNode listed : PlainHttp.get(jobs).json().get("jobs")) {
      String job = jobs + "/" + listed.get("id").asString();
      String status = PlainHttp.get(job + "?wait=200").text("status");
      statuses.add(status);
      assertThat(PlainHttp.get(job + "/policy").status())
          .as(job)
          .isEqualTo(status.equals("succeeded") ? 200 : 409);
    }
    assertThat(statuses)
        .hasSize(8)
        .containsOnly("succeeded", "cancelled")
        .containsOnlyOnce("cancelled");
  }

  @Test
  void itsBackupIsRestoredAsItWasAndCanThenBeMigrated() throws IOException {
    TestDatabase restored = TestDatabase.create();
    Restore.from(backup).into(restored.source());
    assertThat(Schema.versionIn(restored.sql())).isOne();
    Schema.migrate(restored.source(), Schema.versionIn(snell.database().sql()));
    assertThat(restored.count("job where description is null")).isEqualTo(8);
    assertThat(restored.count("fit_chunk where format = 1")).isPositive();
  }

  /** Later releases may add fields, and may round differently in the last places. */
  private static void assertKeeps(String place, JsonNode then, JsonNode now) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              field ->
                  assertKeeps(
                      place + " ." + field.getKey(), field.getValue(), now.path(field.getKey())));
    } else if (then.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertKeeps(place + "[" + i + "]", then.get(i), now.get(i));
      }
    } else if (then.isNumber() && now.isNumber()) {
      assertThat(now.asDouble())
          .as(place)
          .isCloseTo(then.asDouble(), within(1e-9 * (1 + Math.abs(then.asDouble()))));
    } else {
      assertThat(now.toString()).as(place).isEqualTo(then.toString());
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Format1Test.class.getResourceAsStream("/format-1/" + name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
