package io.snell.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.startup.CannotStart;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/** A running embedded server. */
public final class EmbeddedDatabase implements JdbcConnectionDetails, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
  private static final String USER = "postgres";

  /** That of the binaries in pom.xml. Raising it makes every user dump and restore. */
  private static final String MAJOR_VERSION = "17";

  /** Enough for recovery after a power cut. */
  private static final Duration START_WAIT = Duration.ofMinutes(1);

  private final DataFolder folder;
  private final PostgresPrograms programs;
  private final String password;
  private final EmbeddedPostgres server;
  private final ScheduledExecutorService watchdog =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "postgres-watchdog");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * Starts the server of a folder, creating both if need be.
   *
   * @param programs where to unpack PostgreSQL
   * @param port 0 for any that is free
   */
  public static EmbeddedDatabase start(Path data, Path programs, int port) throws IOException {
    DataFolder folder = DataFolder.lock(data);
    try {
      return new EmbeddedDatabase(folder, new PostgresPrograms(programs), port);
    } catch (CannotStart e) {
      folder.close();
      throw e;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw new CannotStart(
          "The embedded PostgreSQL did not start: " + e,
          "See "
              + folder.log()
              + ". PostgreSQL cannot run as root without user namespaces, nor from a folder that forbids programs. SPRING_DATASOURCE_URL selects a server of your own.",
          e);
    }
  }

  private EmbeddedDatabase(DataFolder folder, PostgresPrograms programs, int port)
      throws IOException {
    this.folder = folder;
    this.programs = programs;
    folder.beforeCreation();
    checkVersion();
    password = folder.password().orElseGet(EmbeddedDatabase::newPassword);
    ProcessBuilder.Redirect log = ProcessBuilder.Redirect.appendTo(folder.log().toFile());
    server =
        EmbeddedPostgres.builder()
            .setPgBinaryResolver(programs)
            .setOverrideWorkingDirectory(programs.folder().toFile())
            .setDataDirectory(folder.cluster())
            .setCleanDataDirectory(false)
            .setDataDirectoryCustomizer(cluster -> prepare())
            .setLocaleConfig("locale", "C")
            .setPort(port)
            .setServerConfig("listen_addresses", "127.0.0.1")
            .setServerConfig("unix_socket_directories", "")
            // The library, made for tests, turns both of these off.
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .setServerConfig("log_checkpoints", "off")
            .setConnectConfig("password", password)
            .setOutputRedirector(log)
            .setErrorRedirector(log)
            .setPGStartupWait(START_WAIT)
            // Its own hook would stop the server before running jobs are handed back.
            .setRegisterShutdownHook(false)
            .start();
    var unused = watchdog.scheduleWithFixedDelay(this::reviveIfDead, 2, 2, TimeUnit.SECONDS);
    LOG.info(
        "Embedded PostgreSQL listens on 127.0.0.1:{} and keeps its data in {}",
        port(),
        folder.cluster());
  }

  /** Runs once the cluster exists and before the server starts. */
  private void prepare() {
    try {
      folder.afterCreation();
      stopLeftoverServer();
      Files.writeString(
          folder.cluster().resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
      if (folder.password().isEmpty()) {
        // In single-user mode, so that the server never listens without a password.
        programs.run(
            "alter role " + USER + " password '" + password + "'\n",
            "postgres",
            "--single",
            "-D",
            folder.cluster().toString(),
            "-c",
            "exit_on_error=on",
            "-c",
            "log_min_error_statement=panic",
            "postgres");
        folder.savePassword(password);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void checkVersion() throws IOException {
    Path file = folder.cluster().resolve("PG_VERSION");
    String stored = Files.exists(file) ? Files.readString(file).strip() : MAJOR_VERSION;
    if (!stored.equals(MAJOR_VERSION)) {
      throw new CannotStart(
          "%s holds data of PostgreSQL %s, and this Snell brings PostgreSQL %s. The data is untouched."
              .formatted(folder.cluster(), stored, MAJOR_VERSION),
          "Dump it with the release that wrote it and restore it here, as docs/operations.md shows.");
    }
  }

  /**
   * A Snell that was killed leaves its server running; a reboot or a copy leaves only the pid file.
   */
  private void stopLeftoverServer() throws IOException {
    if (postmaster().filter(this::servesThisFolder).isPresent()) {
      LOG.warn("An earlier Snell left its PostgreSQL running. Restarting it.");
      programs.run("", "pg_ctl", "stop", "-D", folder.cluster().toString(), "-m", "fast", "-w");
    }
    // PostgreSQL still checks, through shared memory, that no process of an old server is left.
    Files.deleteIfExists(pidFile());
  }

  /** Nobody else would start the server again, should it be killed. */
  private synchronized void reviveIfDead() {
    try {
      if (!watchdog.isShutdown() && postmaster().isEmpty()) {
        LOG.warn("The embedded PostgreSQL has stopped. Starting it again.");
        Files.deleteIfExists(pidFile());
        // Unlike start, restart takes up the options of the last start.
        programs.run(
            "",
            "pg_ctl",
            "restart",
            "-D",
            folder.cluster().toString(),
            "-l",
            folder.log().toString(),
            "-w");
      }
    } catch (IOException e) {
      LOG.error("It did not start; see {}. Trying again shortly.", folder.log(), e);
    }
  }

  private Path pidFile() {
    return folder.cluster().resolve("postmaster.pid");
  }

  /** Returns the process that the pid file names, if that is a live PostgreSQL. */
  private Optional<ProcessHandle.Info> postmaster() throws IOException {
    if (Files.notExists(pidFile())) {
      return Optional.empty();
    }
    return new String(Files.readAllBytes(pidFile()), UTF_8)
        .lines()
        .findFirst()
        .filter(pid -> pid.matches("\\d+"))
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
        .map(ProcessHandle::info)
        .filter(info -> info.command().orElse("").contains("postgres"));
  }

  private boolean servesThisFolder(ProcessHandle.Info postmaster) {
    // Windows does not tell a process's arguments.
    return postmaster
        .arguments()
        .map(all -> List.of(all).contains(folder.cluster().toString()))
        .orElse(true);
  }

  private static String newPassword() {
    byte[] random = new byte[24];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  public int port() {
    return server.getPort();
  }

  @Override
  public String getJdbcUrl() {
    return "jdbc:postgresql://127.0.0.1:" + port() + "/postgres";
  }

  @Override
  public String getUsername() {
    return USER;
  }

  @Override
  public String getPassword() {
    return password;
  }

  @Override
  public synchronized void close() throws IOException {
    watchdog.shutdown();
    try (folder) {
      server.close();
    }
  }
}
