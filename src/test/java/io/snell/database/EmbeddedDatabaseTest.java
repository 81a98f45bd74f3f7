package io.snell.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.startup.CannotStart;
import io.snell.testing.Desk;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "reads POSIX permissions")
class EmbeddedDatabaseTest {
  @TempDir private Path data;

  private EmbeddedDatabase start() throws IOException {
    return EmbeddedDatabase.start(data, TestDatabase.PROGRAMS, 0);
  }

  private static String setting(EmbeddedDatabase database, String name) {
    return TestDatabase.of(database).sql().sql("show " + name).query(String.class).single();
  }

  @Test
  void theServerIsDurablePrivateAndComesBackWhenKilled() throws IOException {
    try (EmbeddedDatabase database = start()) {
      assertThat(setting(database, "server_version")).startsWith("17.");
      assertThat(
              Stream.of(
                      "fsync", "synchronous_commit", "listen_addresses", "unix_socket_directories")
                  .map(name -> setting(database, name)))
          .containsExactly("on", "on", "127.0.0.1", "");
      assertThat(setting(database, "max_wal_size")).isEqualTo("48MB");
      assertThatThrownBy(new TestDatabase(database.getJdbcUrl(), "postgres", "postgres")::connect)
          .hasMessageContaining("password authentication failed");
      assertThat(Files.getPosixFilePermissions(data.resolve("password")))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
      assertThat(Files.readString(data.resolve("postgres.log")))
          .doesNotContain(database.getPassword());
      assertThatThrownBy(this::start).hasMessageContaining("Another Snell");

      TestDatabase tables = TestDatabase.of(database);
      tables.sql().sql("create table kept as select 1").update();
      long pid = Long.parseLong(Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(0));
      ProcessHandle.of(pid).orElseThrow().destroyForcibly();
      Desk.eventually()
          .ignoreExceptions()
          .until(
              () ->
                  Long.parseLong(Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(0))
                          != pid
                      && tables.count("kept") == 1);
      assertThat(setting(database, "fsync")).isEqualTo("on");
    }
  }

  @Test
  void dataOutlivesALostPasswordAStalePidFileAndAnotherMajorVersion() throws IOException {
    try (EmbeddedDatabase database = start()) {
      TestDatabase.of(database).sql().sql("create table kept as select 1").update();
    }
    Path version = data.resolve("postgres/PG_VERSION");
    Files.writeString(version, "16\n");
    assertThatThrownBy(this::start).hasMessageContaining("data of PostgreSQL 16");
    Files.writeString(version, "17\n");

    Files.delete(data.resolve("password"));
    // After a reboot the number can be that of any process, such as this one.
    Files.writeString(
        data.resolve("postgres/postmaster.pid"), ProcessHandle.current().pid() + "\n");
    assertKept(data);
  }

  @Test
  void aFirstStartThatWasCutShortIsBegunAgain() throws IOException {
    Files.createFile(data.resolve("postgres.unfinished"));
    Files.createFile(Files.createDirectory(data.resolve("postgres")).resolve("postgresql.conf"));
    Files.createFile(Files.createDirectory(data.resolve("postgres.initdb")).resolve("PG_VERSION"));
    try (EmbeddedDatabase database = start()) {
      assertThat(setting(database, "server_encoding")).isEqualTo("UTF8");
    }
    assertThat(data.resolve("postgres.unfinished")).doesNotExist();
  }

  @Test
  void aClusterThatIsCopiedOverAFailedFirstStartIsOpenedAndNeverDeleted(@TempDir Path failed)
      throws IOException {
    try (EmbeddedDatabase database = start()) {
      TestDatabase.of(database).sql().sql("create table kept as select 1").update();
    }
    Files.createFile(failed.resolve("postgres.unfinished"));
    Files.writeString(failed.resolve("password"), "that of the failed start\n");
    FileSystemUtils.copyRecursively(data.resolve("postgres"), failed.resolve("postgres"));
    assertKept(failed);

    Files.delete(data.resolve("postgres/PG_VERSION"));
    assertThatThrownBy(this::start).hasMessageContaining("not a whole PostgreSQL data directory");
    assertThat(data.resolve("postgres/base/5")).isNotEmptyDirectory();
  }

  private static void assertKept(Path folder) throws IOException {
    try (EmbeddedDatabase database = EmbeddedDatabase.start(folder, TestDatabase.PROGRAMS, 0)) {
      assertThat(TestDatabase.of(database).count("kept")).isEqualTo(1);
    }
  }

  @Test
  void anotherServerOnThePortIsNeverTakenForTheFoldersOwn(@TempDir Path copy) throws IOException {
    try (EmbeddedDatabase other = start()) {
      // With the same password, the other server would let Snell in.
      Files.createDirectory(copy.resolve("postgres"));
      for (String file : List.of("password", "postgres/PG_VERSION", "postgres/postmaster.pid")) {
        Files.copy(data.resolve(file), copy.resolve(file));
      }
      assertThatThrownBy(() -> EmbeddedDatabase.start(copy, TestDatabase.PROGRAMS, other.port()))
          .hasMessageContaining("Port " + other.port())
          .hasMessageContaining("is taken");
      assertThatThrownBy(
              () -> new Login(other.port(), other.getPassword()).check(copy.resolve("postgres")))
          .hasMessageContaining("keeps its data in " + data.toRealPath());
    }
  }

  @Test
  void aProgramThatIsCutShortIsUnpackedAgain() throws IOException {
    Path programs = data.resolve("programs");
    Path log = data.resolve("log");
    new PostgresPrograms(programs, log).run("", "pg_ctl", "--version");
    try (Stream<Path> files = Files.walk(programs)) {
      Path program = files.filter(file -> file.endsWith("bin/pg_ctl")).findFirst().orElseThrow();
      Files.write(program, Arrays.copyOf(Files.readAllBytes(program), 1000));
    }
    new PostgresPrograms(programs, log).run("", "pg_ctl", "--version");
    assertThat(Files.readAllLines(log))
        .hasSize(2)
        .allMatch(line -> line.contains("PostgreSQL) 17"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a$b", "a`b", "a\"b", "a\\\\b"})
  void aPathThatAShellWouldReadIsNamed(String name) {
    assertThatThrownBy(() -> EmbeddedDatabase.start(data.resolve(name), TestDatabase.PROGRAMS, 0))
        .hasMessageContaining("because of the " + name.charAt(1))
        .isInstanceOfSatisfying(
            CannotStart.class, e -> assertThat(e.remedy()).contains("snell.data-dir"));
    assertThatThrownBy(() -> EmbeddedDatabase.start(data, data.resolve(name), 0))
        .isInstanceOfSatisfying(
            CannotStart.class, e -> assertThat(e.remedy()).contains("programs-dir"));
  }
}
