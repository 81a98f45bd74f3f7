package io.snell.database;

import io.snell.startup.CannotStart;
import io.snell.startup.Ports;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.postgresql.util.PSQLState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/** A running embedded server. */
public final class EmbeddedDatabase implements JdbcConnectionDetails, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);

  /** With less than this free, a failure is put down to the disk. A first start writes 100 MB. */
  private static final long NEARLY_FULL = 100 << 20;

  private final DataFolder folder;
  private final Cluster cluster;
  private final Login login;
  private final ScheduledExecutorService watchdog =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "postgres-watchdog");
            thread.setDaemon(true);
            return thread;
          });
  private boolean down;

  /**
   * Starts the server of a folder, creating both if need be.
   *
   * @param programs where to unpack PostgreSQL
   * @param port 0 for any that is free
   */
  public static EmbeddedDatabase start(Path data, Path programs, int port) throws IOException {
    DriverZone.useUtc();
    DataFolder folder = DataFolder.lock(data);
    try {
      PostgresPrograms.checkPath(data.toRealPath(), "snell.data-dir");
      return new EmbeddedDatabase(folder, new PostgresPrograms(programs, folder.log()), port);
    } catch (CannotStart e) {
      folder.close();
      throw e;
    } catch (IOException | SQLException | RuntimeException e) {
      folder.close();
      throw new CannotStart(
          "The embedded PostgreSQL did not start: " + e,
          folder.freeBytes() < NEARLY_FULL
              ? "The disk of %s is full: %d MB are free. Make room and start again. No stored job is lost."
                  .formatted(data.toAbsolutePath(), folder.freeBytes() >> 20)
              : "See "
                  + folder.log()
                  + ". PostgreSQL cannot run as root without user namespaces, nor from a folder that forbids programs. SPRING_DATASOURCE_URL selects a server of your own.",
          e);
    }
  }

  private EmbeddedDatabase(DataFolder folder, PostgresPrograms programs, int port)
      throws IOException, SQLException {
    this.folder = folder;
    cluster = new Cluster(folder.cluster(), programs);
    boolean created = cluster.createIfAbsent();
    cluster.prepare();
    Optional<String> known = created ? Optional.empty() : folder.password();
    String password = known.isPresent() ? known.get() : newPassword();
    login = startServer(new Login(claim(port), password));
    var unused = watchdog.scheduleWithFixedDelay(this::reviveIfDead, 2, 2, TimeUnit.SECONDS);
    LOG.info(
        "Embedded PostgreSQL listens on 127.0.0.1:{} and keeps its data in {}",
        port(),
        folder.cluster());
  }

  private static int claim(int port) throws IOException {
    return Ports.free(Ports.loopback(), port)
        .orElseThrow(
            () ->
                new CannotStart(
                    "Port " + port + ", which the embedded PostgreSQL should use, is taken.",
                    "Give snell.database.port a free port, or leave it out. To use the server that is there, set SPRING_DATASOURCE_URL."));
  }

  private Login startServer(Login expected) throws IOException, SQLException {
    try {
      return startAndCheck(expected);
    } catch (SQLException e) {
      if (!PSQLState.INVALID_PASSWORD.getState().equals(e.getSQLState())) {
        throw e;
      }
      LOG.warn("The stored password is that of another cluster. Making a new one.");
      return startAndCheck(new Login(expected.port(), newPassword()));
    }
  }

  private Login startAndCheck(Login expected) throws IOException, SQLException {
    cluster.start(expected.port());
    try {
      expected.check(folder.cluster());
      return expected;
    } catch (IOException | SQLException | RuntimeException e) {
      cluster.stop();
      throw e;
    }
  }

  private String newPassword() throws IOException {
    byte[] random = new byte[24];
    new SecureRandom().nextBytes(random);
    String password = HexFormat.of().formatHex(random);
    cluster.setPassword(password);
    folder.savePassword(password);
    return password;
  }

  /** Nobody else would start the server again, should it be killed or run out of disk. */
  private synchronized void reviveIfDead() {
    try {
      if (!watchdog.isShutdown() && !cluster.isRunning()) {
        if (!down) {
          LOG.warn("The embedded PostgreSQL has stopped. Starting it again.");
        }
        cluster.start(port());
        down = false;
      }
    } catch (IOException e) {
      if (!down) {
        LOG.error(
            "It did not start, with {} MB of disk free. Trying until it does; see {}. {}",
            freeBytes() >> 20,
            folder.log(),
            e.getMessage());
      }
      down = true;
    }
  }

  /** Returns how much more the disk of the data folder can take. */
  public long freeBytes() {
    return folder.freeBytes();
  }

  public int port() {
    return login.port();
  }

  @Override
  public String getJdbcUrl() {
    return login.url();
  }

  @Override
  public String getUsername() {
    return Cluster.USER;
  }

  @Override
  public String getPassword() {
    return login.password();
  }

  @Override
  public synchronized void close() throws IOException {
    if (!watchdog.isShutdown()) {
      watchdog.shutdown();
      try (folder) {
        cluster.stop();
      }
    }
  }
}
