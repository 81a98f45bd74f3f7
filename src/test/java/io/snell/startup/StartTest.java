package io.snell.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.SnellApplication;
import io.snell.testing.PlainHttp;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;

class StartTest {
  @TempDir private Path folder;

  @Test
  void aBusyPortIsFoundBeforeTheDatabaseIsTouched() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, Ports.loopback())) {
      assertThatThrownBy(
              () ->
                  SpringApplication.run(
                      SnellApplication.class,
                      "--server.port=" + busy.getLocalPort(),
                      "--snell.data-dir=" + folder,
                      "--logging.level.root=warn",
                      "--logging.level.org.springframework.boot.diagnostics=off"))
          .hasMessageContaining("Port " + busy.getLocalPort() + " is in use")
          .isInstanceOfSatisfying(
              CannotStart.class, e -> assertThat(e.remedy()).contains("SERVER_PORT"));
    }
    assertThat(folder).isEmptyDirectory();
  }

  /** Both hardships are met in one start, since starts are slow. */
  @Test
  @SuppressWarnings("ThreeLetterTimeZoneID")
  void neitherAZoneThatTheServerLacksNorAMigrationLongerThanEveryTimeoutStopsAStart()
      throws IOException {
    TestDatabase database = TestDatabase.create();
    Files.writeString(folder.resolve("V999__slow.sql"), "select pg_sleep(3.5);");
    TimeZone usual = TimeZone.getDefault();
    // Java knows this name and no PostgreSQL does, as some servers do not know Asia/Calcutta.
    TimeZone.setDefault(TimeZone.getTimeZone("IST"));
    try {
      assertThatThrownBy(database::connect).hasMessageContaining("IST");
      try (Snell snell =
          Snell.start(
              database,
              "snell.role=api",
              "spring.flyway.locations=classpath:db/migration,filesystem:" + folder,
              "spring.datasource.hikari.connection-init-sql=set idle_in_transaction_session_timeout = '3s'",
              "spring.datasource.hikari.data-source-properties.socketTimeout=3")) {
        assertThat(database.count("flyway_schema_history where version = '999' and success"))
            .isOne();
        assertThat(PlainHttp.post(snell.url() + "/api/v1/jobs", PlainHttp.SMALL_PUT).status())
            .isEqualTo(202);
      }
    } finally {
      TimeZone.setDefault(usual);
    }
  }
}
