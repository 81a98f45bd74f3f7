package io.snell.testing;

import io.snell.database.DriverZone;
import io.snell.database.EmbeddedDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * A new, empty database on the real PostgreSQL that all tests share: Testcontainers' where Docker
 * answers, and else the embedded one. With {@code SNELL_TEST_DATABASE=embedded}, Docker is not even
 * looked for.
 */
public record TestDatabase(String url, String user, String password) {
  /** Where every embedded server of the tests finds its programs, so that they unpack once. */
  public static final Path PROGRAMS = Path.of("target", "postgres-programs").toAbsolutePath();

  private static final AtomicInteger CREATED = new AtomicInteger();
  private static TestDatabase server;

  public static synchronized TestDatabase create() {
    if (server == null) {
      DriverZone.useUtc();
      boolean docker =
          !"embedded".equals(System.getenv("SNELL_TEST_DATABASE"))
              && DockerClientFactory.instance().isDockerAvailable();
      server = docker ? inDocker() : embedded();
    }
    String name = "snell_" + CREATED.incrementAndGet();
    server.sql().sql("create database " + name).update();
    return new TestDatabase(
        server.url.replaceFirst("/[^/]*$", "/" + name), server.user, server.password);
  }

  public static TestDatabase of(JdbcConnectionDetails details) {
    return new TestDatabase(details.getJdbcUrl(), details.getUsername(), details.getPassword());
  }

  /** Returns the settings that point a Snell at this database. */
  public List<String> settings() {
    return List.of(
        "spring.datasource.url=" + url,
        "spring.datasource.username=" + user,
        "spring.datasource.password=" + password);
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url, user, password);
  }

  public DataSource source() {
    return new DriverManagerDataSource(url, user, password);
  }

  public JdbcClient sql() {
    return JdbcClient.create(source());
  }

  public long count(String fromWhere, Object... parameters) {
    return sql()
        .sql("select count(*) from " + fromWhere)
        .params(parameters)
        .query(Long.class)
        .single();
  }

  private static TestDatabase inDocker() {
    PostgreSQLContainer container =
        new PostgreSQLContainer("postgres:17").withCommand("postgres", "-c", "max_connections=300");
    container.start();
    return new TestDatabase(
        container.getJdbcUrl(), container.getUsername(), container.getPassword());
  }

  private static TestDatabase embedded() {
    try {
      Path folder = Files.createTempDirectory("snell-test-database");
      EmbeddedDatabase database = EmbeddedDatabase.start(folder, PROGRAMS, 0);
      // These handlers run after Spring has closed the applications that use the server.
      org.springframework.boot.SpringApplication.getShutdownHandlers()
          .add(
              () -> {
                try {
                  database.close();
                  FileSystemUtils.deleteRecursively(folder);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      return of(database);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
