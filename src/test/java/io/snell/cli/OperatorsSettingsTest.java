package io.snell.cli;

import static io.snell.testing.Desk.eventually;
import static io.snell.testing.ScriptedPricer.job;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.job.JobStatus;
import io.snell.testing.Desk;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.availability.ApplicationAvailabilityBean;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.ReadinessState;

/** A node and its commands under settings that each of its connections and checks must follow. */
class OperatorsSettingsTest {
  @TempDir private static Path folder;
  private static TestDatabase database;
  private static Snell snell;

  /** The password stands for the driver's other properties, such as those of TLS. */
  private static List<String> settings(TestDatabase server) {
    return List.of(
        "spring.datasource.url=" + server.url(),
        "spring.datasource.username=" + server.user(),
        "spring.datasource.password=",
        "spring.datasource.hikari.data-source-properties.password=" + server.password(),
        "spring.datasource.hikari.schema=pricing",
        "server.servlet.context-path=/snell",
        "snell.ready-file=" + folder.resolve("ready"));
  }

  @BeforeAll
  static void start() {
    database = TestDatabase.create();
    database.sql().sql("create schema pricing").update();
    snell =
        Snell.startWith(ScriptedPricer.class, database, settings(database).toArray(String[]::new));
  }

  @AfterAll
  static void stop() {
    snell.close();
  }

  private static Run run(String command, TestDatabase server) {
    Stream<String> settings = settings(server).stream().map(setting -> "--" + setting);
    return Run.of(Stream.concat(Stream.of(command, folder.resolve("backup")), settings).toArray());
  }

  @Test
  void jobsInASchemaAreRunSavedAndRestored() {
    assertThat(Desk.at(snell).run(job("quick")).status()).isEqualTo(JobStatus.SUCCEEDED);
    assertThat(run("backup", database).out()).contains("Saved 1 job");

    TestDatabase other = TestDatabase.create();
    other.sql().sql("create schema pricing").update();
    assertThat(run("restore", other).out()).contains("Restored 1 job");
    assertThat(other.count("pricing.job")).isOne();
  }

  @Test
  void theListenerConnectsAsThePoolDoes() {
    String listeners =
        "pg_stat_activity where datname = current_database() and application_name = 'snell listener'";
    eventually().until(() -> database.count(listeners) == 1);
  }

  @Test
  void theDockerfilesHealthCheckFollowsReadiness() throws IOException {
    eventually().until(OperatorsSettingsTest::isHealthy);
    snell
        .bean(ApplicationAvailabilityBean.class)
        .onApplicationEvent(new AvailabilityChangeEvent<>(this, ReadinessState.REFUSING_TRAFFIC));
    eventually().until(() -> !isHealthy());
    // A node that has frozen leaves its file behind.
    Path stale = Files.createFile(folder.resolve("stale"));
    assertThat(passesCheck(stale)).isTrue();
    Files.setLastModifiedTime(stale, FileTime.from(Instant.now().minusSeconds(60)));
    assertThat(passesCheck(stale)).isFalse();
  }

  private static boolean isHealthy() throws IOException {
    return passesCheck(folder.resolve("ready"));
  }

  private static boolean passesCheck(Path file) throws IOException {
    String check =
        Files.readString(Path.of("Dockerfile"))
            .replaceFirst("(?s).*HEALTHCHECK.*?CMD ([^\\n]*).*", "$1");
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", check);
    shell.environment().put("SNELL_READY_FILE", file.toString());
    return shell.start().onExit().join().exitValue() == 0;
  }
}
