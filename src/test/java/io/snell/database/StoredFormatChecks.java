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
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * This build on the database that a release left behind, as make-dump.py recorded it. If this
 * fails, mend the build: the dump stands for users' data, and is never made again.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StoredFormatChecks {
  private final int format;
  private final int fitFormat;
  private final int schemaVersion;
  private final int jobCount;
  private Snell snell;
  private Path backup;

  StoredFormatChecks(int format, int fitFormat, int schemaVersion, int jobCount) {
    this.format = format;
    this.fitFormat = fitFormat;
    this.schemaVersion = schemaVersion;
    this.jobCount = jobCount;
  }

  @BeforeAll
  void restoreAndStart(@TempDir Path folder) throws IOException, SQLException {
    TestDatabase database = TestDatabase.create();
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      statement.execute(resource("dump.sql.gz"));
    }
    assertThat(database.count("job where status = 'QUEUED'")).isEqualTo(2);
    backup = folder.resolve("old.backup");
    Backup.write(database.source(), backup);
    snell = Snell.start(database);
  }

  @AfterAll
  void stop() {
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
      assertAnswers(url, call, answer.json());
    }
  }

  /** Holds today's answer to a recorded call. */
  void assertAnswers(String url, JsonNode call, JsonNode answer) {
    assertKeeps(url, call.get("answer"), answer);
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
        .hasSize(jobCount)
        .containsOnly("succeeded", "cancelled")
        .containsOnlyOnce("cancelled");
  }

  @Test
  void itsBackupIsRestoredAsItWasAndCanThenBeMigrated() throws IOException {
    TestDatabase restored = TestDatabase.create();
    Restore.from(backup).into(restored.source());
    assertThat(Schema.versionIn(restored.sql())).isEqualTo(schemaVersion);
    Schema.migrate(restored.source(), Schema.versionIn(snell.database().sql()));
    assertThat(restored.count("job")).isEqualTo(jobCount);
    assertThat(restored.count("job where description is null"))
        .isEqualTo(schemaVersion == 1 ? jobCount : 0);
    assertThat(restored.count("fit_chunk where format = ?", fitFormat)).isPositive();
  }

  /** Later releases may add fields, and may round differently in the last places. */
  static void assertKeeps(String place, JsonNode then, JsonNode now) {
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

  private String resource(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(getClass().getResourceAsStream("/format-" + format + "/" + name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
