package io.snell.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * A command's way to the database that the service would use with the same settings. It joins an
 * embedded server that is running, and otherwise starts one until it is closed.
 */
public final class DatabaseAccess implements AutoCloseable {
  private final DataSource source;
  private final String place;
  private final @Nullable EmbeddedDatabase started;

  private DatabaseAccess(DataSource source, String place, @Nullable EmbeddedDatabase started) {
    this.source = source;
    this.place = place;
    this.started = started;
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
    return EmbeddedSettings.isWanted(settings)
        ? embedded(EmbeddedSettings.of(settings))
        : external(settings);
  }

  private static DatabaseAccess external(Environment settings) {
    String url = settings.getRequiredProperty("spring.datasource.url");
    Map<String, String> options =
        Binder.get(settings)
            .bind(
                "spring.datasource.hikari.data-source-properties",
                Bindable.mapOf(String.class, String.class))
            .orElseGet(Map::of);
    // What follows the path may hold a password.
    return new DatabaseAccess(
        withoutTimeouts(
            url,
            settings.getProperty("spring.datasource.username"),
            settings.getProperty("spring.datasource.password"),
            options),
        url.replaceFirst("\\?.*", ""),
        null);
  }

  private static DatabaseAccess embedded(EmbeddedSettings settings) throws IOException {
    Path folder = DataFolder.createPrivate(settings.folder());
    Path cluster = DataFolder.clusterIn(folder);
    Optional<Integer> port = Cluster.port(cluster);
    Optional<String> password = DataFolder.passwordIn(folder);
    EmbeddedDatabase started = null;
    Login login;
    if (port.isPresent() && password.isPresent()) {
      login = new Login(port.get(), password.get());
      try {
        login.check(cluster);
      } catch (SQLException e) {
        throw new BackupException(e);
      }
    } else {
      started = settings.start();
      login = new Login(started.port(), started.getPassword());
    }
    return new DatabaseAccess(
        withoutTimeouts(login.url(), Cluster.USER, login.password(), Map.of()),
        folder.toString(),
        started);
  }

  /** Returns connections outside any pool, for work that may take as long as the data is large. */
  static DriverManagerDataSource withoutTimeouts(
      String url, @Nullable String user, @Nullable String password, Map<?, ?> driverOptions) {
    Properties properties = new Properties();
    driverOptions.forEach(
        (name, value) -> properties.setProperty(name.toString(), value.toString()));
    properties.remove("socketTimeout");
    DriverManagerDataSource source = new DriverManagerDataSource(url, properties);
    source.setUsername(user);
    source.setPassword(password);
    return source;
  }

  public DataSource source() {
    return source;
  }

  /** Returns the data folder or the server's address, for messages. */
  public String place() {
    return place;
  }

  @Override
  public void close() throws IOException {
    if (started != null) {
      started.close();
    }
  }
}
