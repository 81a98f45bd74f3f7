package io.snell.database;

import com.zaxxer.hikari.HikariConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * A command's way to the database that the service would use with the same settings. It joins an
 * embedded server that is running, and otherwise starts one until it is closed or the process ends.
 */
public final class DatabaseAccess implements AutoCloseable {
  private final HikariConfig connections = new HikariConfig();
  private final String place;
  private @Nullable EmbeddedDatabase started;

  private DatabaseAccess(Environment settings) throws IOException {
    connections.setJdbcUrl(settings.getProperty("spring.datasource.url"));
    connections.setUsername(settings.getProperty("spring.datasource.username"));
    connections.setPassword(settings.getProperty("spring.datasource.password"));
    Binder.get(settings).bind("spring.datasource.hikari", Bindable.ofInstance(connections));
    if (EmbeddedSettings.isWanted(settings)) {
      EmbeddedSettings embedded = EmbeddedSettings.of(settings);
      Path folder = DataFolder.createPrivate(embedded.folder());
      Optional<Login> running = join(folder);
      Login login = running.isPresent() ? running.get() : start(embedded);
      connections.setJdbcUrl(login.url());
      connections.setUsername(Cluster.USER);
      connections.setPassword(login.password());
      place = folder.toString();
    } else {
      // What follows the path may hold a password.
      place = connections.getJdbcUrl().replaceFirst("\\?.*", "");
    }
  }

  /** Refuses a data folder that holds no database, as a mistyped one would not. */
  public static DatabaseAccess toExisting(Environment settings) throws IOException {
    Path folder = EmbeddedSettings.of(settings).folder();
    if (EmbeddedSettings.isWanted(settings) && Files.notExists(DataFolder.clusterIn(folder))) {
      throw new BackupException(
          "There is no database in %s. Run this where Snell runs, or give it the same SNELL_DATA_DIR or SPRING_DATASOURCE_URL."
              .formatted(folder.toAbsolutePath()));
    }
    return toAny(settings);
  }

  /** Creates the data folder if need be. */
  public static DatabaseAccess toAny(Environment settings) throws IOException {
    DriverZone.useUtc();
    return new DatabaseAccess(settings);
  }

  private static Optional<Login> join(Path folder) throws IOException {
    Path cluster = DataFolder.clusterIn(folder);
    Optional<Integer> port = Cluster.port(cluster);
    Optional<String> password = DataFolder.passwordIn(folder);
    if (port.isEmpty() || password.isEmpty()) {
      return Optional.empty();
    }
    Login login = new Login(port.get(), password.get());
    try {
      login.check(cluster);
      return Optional.of(login);
    } catch (SQLException e) {
      throw new BackupException(e);
    }
  }

  /** A signal that comes during the start waits for it to end, and then stops the server. */
  private synchronized Login start(EmbeddedSettings settings) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::closeAtExit));
    started = settings.start();
    return new Login(started.port(), started.getPassword());
  }

  public DataSource source() {
    try {
      return Connections.withoutTimeouts(connections);
    } catch (RuntimeException noDriver) {
      throw new BackupException(
          "%s is not the address of a PostgreSQL. Write it as in jdbc:postgresql://host/database."
              .formatted(place));
    }
  }

  /** Returns the data folder or the server's address, for messages. */
  public String place() {
    return place;
  }

  private void closeAtExit() {
    try {
      close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (started != null) {
      started.close();
    }
  }
}
