package io.snell.cli;

import static io.snell.testing.Desk.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.database.EmbeddedDatabase;
import io.snell.testing.PlainHttp;
import io.snell.testing.Snell;
import io.snell.testing.SnellProcess;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupCommandsTest {
  private static final String PROGRAMS = "--snell.database.programs-dir=" + TestDatabase.PROGRAMS;

  @TempDir private Path folder;

  @Test
  void aPricedJobGoesFromALiveFolderThroughAStoppedOneToAnotherServerWithTheSameAnswers()
      throws IOException {
    Path file = folder.resolve("snell.backup");
    Path data = folder.resolve("my data");
    String job;
    List<String> answers;
    try (EmbeddedDatabase database = EmbeddedDatabase.start(data, TestDatabase.PROGRAMS, 0);
        Snell live = Snell.start(TestDatabase.of(database))) {
      job =
          PlainHttp.post(live.url() + "/api/v1/jobs?wait=100", PlainHttp.SMALL_PUT)
              .header("Location");
      answers = answers(live, job);
      assertSays(0, "Saved 1 job from", Run.of("backup", file, "--snell.data-dir=" + data));
      assertSays(1, "already holds jobs", Run.of("restore", file, "--snell.data-dir=" + data));
    }

    String second = "--snell.data-dir=" + folder.resolve("second");
    assertSays(0, "Restored 1 job", Run.of("restore", second, PROGRAMS, file));
    assertSays(1, "--force", Run.of("backup", file, second, PROGRAMS));
    assertSays(0, "Saved 1 job", Run.of("backup", "--force", file, second, PROGRAMS));
    assertThat(folder.resolve("second/postgres/postmaster.pid")).doesNotExist();

    TestDatabase other = TestDatabase.create();
    Stream<String> settings = other.settings().stream().map(setting -> "--" + setting);
    assertSays(
        0, "Restored 1 job", Run.of(Stream.concat(Stream.of("restore", file), settings).toArray()));
    try (Snell restored = Snell.start(other, "snell.role=api")) {
      assertThat(answers(restored, job)).isEqualTo(answers);
    }
  }

  private static List<String> answers(Snell snell, String job) {
    return Stream.of("", "/coefficients", "/policy")
        .map(part -> PlainHttp.get(snell.url() + job + part))
        .map(answer -> assertThat(answer).returns(200, PlainHttp.Answer::status).actual().body())
        .toList();
  }

  @Test
  void aSlipIsExplainedAndCreatesNothing() throws IOException {
    Path file = folder.resolve("snell.backup");
    String absent = "--snell.data-dir=" + folder.resolve("absent");
    assertSays(1, "There is no database in", Run.of("backup", file, absent));
    assertSays(1, "is not a file", Run.of("backup", folder, absent));
    assertSays(1, "is not a folder", Run.of("backup", file.resolve("inner"), absent));
    assertSays(2, "--snell.data-dir=FOLDER", Run.of("backup", file, "--data-dir=" + folder));
    assertSays(1, "There is no file", Run.of("restore", file, absent));
    assertSays(1, "is not a backup", Run.of("restore", Files.writeString(file, "PGDMP"), absent));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }

    TestDatabase database = TestDatabase.create();
    assertSays(
        1,
        "password authentication failed",
        Run.of(
            "backup",
            folder.resolve("other"),
            "--spring.datasource.url=" + database.url(),
            "--spring.datasource.username=" + database.user(),
            "--spring.datasource.password=wrong"));
  }

  @ParameterizedTest
  @CsvSource({
    "--snell.data-dri=x, Did you mean snell.data-dir?",
    "--snell.data.dir=x, Did you mean snell.data-dir?",
    "--snell.data-folder=x, Did you mean snell.data-dir?",
    "--spring.datasource.uri=x, Did you mean spring.datasource.url?",
    "--spring.config.locaton=x, Unknown setting",
    "--data.dir=x, Unknown setting",
    "'--spring.application.json={\"snel\": {\"data-dir\": \"x\"}}', Did you mean snell.data-dir?"
  })
  void aMisspeltSettingIsRefused(String setting, String hint) {
    assertSays(2, hint, Run.of("restore", folder.resolve("absent"), setting));
  }

  @Test
  void everySettingOfTheManualAndOfSpringIsTaken() throws IOException {
    List<String> settings =
        Pattern.compile("(?m)^\\| `(snell\\.[\\w.-]+)`")
            .matcher(Files.readString(Path.of("docs/reference/operations.md")))
            .results()
            .map(row -> "--" + row.group(1) + "=1")
            .toList();
    assertThat(settings).hasSizeGreaterThan(15);
    Stream<String> others =
        Stream.of(
            "--server.port=1",
            "--logging.level.io.snell=warn",
            "--spring.datasource.hikari.maximumPoolSize=2",
            "--spring.datasource.hikari.data-source-properties.ssl=true",
            "--my.host=x",
            "--spring.datasource.url=jdbc:postgresql://${my.host}/snell");
    Object[] arguments =
        Stream.of(
                Stream.of("restore", folder.resolve("absent").toString()),
                settings.stream(),
                others)
            .flatMap(part -> part)
            .toArray();
    assertSays(1, "There is no file", Run.of(arguments));
  }

  @Test
  void aSignalStopsTheServerThatACommandStarted() throws IOException {
    Path data = folder.resolve("data");
    Files.createDirectories(data.resolve("postgres"));
    Path pid = data.resolve("postgres/postmaster.pid");
    Path log = data.resolve("postgres.log");
    try (SnellProcess backup =
        SnellProcess.command(
            "backup", folder.resolve("file").toString(), "--snell.data-dir=" + data)) {
      eventually()
          .until(() -> Files.exists(log) && Files.readString(log).contains("starting PostgreSQL"));
      backup.terminate();
    }
    assertThat(pid).doesNotExist();
    assertThat(log).content().contains("database system is shut down");
  }

  private static void assertSays(int exitCode, String text, Run run) {
    assertThat(exitCode == 0 ? run.out() : run.err())
        .as("%s", run)
        .contains(text)
        .doesNotContain("\tat ");
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }
}
