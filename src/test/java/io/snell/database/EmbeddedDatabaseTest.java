package io.snell.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.testing.Desk;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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
    try (EmbeddedDatabase database = start()) {
      assertThat(TestDatabase.of(database).count("kept")).isEqualTo(1);
    }
  }

  @Test
  void aFirstStartThatWasCutShortIsBegunAgain() throws IOException {
    Files.createFile(data.resolve("postgres.unfinished"));
    Files.createFile(Files.createDirectory(data.resolve("postgres")).resolve("postgresql.conf"));
    try (EmbeddedDatabase database = start()) {
      assertThat(setting(database, "server_encoding")).isEqualTo("UTF8");
    }
    assertThat(data.resolve("postgres.unfinished")).doesNotExist();
  }
}
