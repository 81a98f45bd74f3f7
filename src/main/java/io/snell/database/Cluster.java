package io.snell.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.snell.startup.CannotStart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** PostgreSQL's own data directory, and the commands that create, start and stop its server. */
final class Cluster {
  static final String USER = "postgres";

  private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);

  /** That of the binaries in pom.xml. Raising it makes every user back up and restore. */
  private static final String MAJOR_VERSION = "17";

  /** Enough for recovery after a power cut. A server that fails is noticed at once. */
  private static final String WAIT = "--timeout=300";

  private static final List<String> SETTINGS =
      List.of(
          "listen_addresses=127.0.0.1",
          "unix_socket_directories=",
          "max_connections=300",
          "timezone=UTC",
          "fsync=on",
          "synchronous_commit=on",
          // Deleting fits can log as much as they hold, so on a full disk the whole write-ahead log
          // must fit in the reserve. The default lets it keep 1 GB.
          "min_wal_size=48MB",
          "max_wal_size=48MB",
          "checkpoint_warning=0",
          "log_checkpoints=off",
          // So that the room of deleted jobs is soon used again.
          "autovacuum_naptime=10s",
          "autovacuum_vacuum_scale_factor=0.01");

  private final Path directory;
  private final PostgresPrograms programs;

  Cluster(Path directory, PostgresPrograms programs) {
    this.directory = directory;
    this.programs = programs;
  }

  /**
   * Creates the cluster unless there is one, and returns whether it did. It is made under another
   * name, where no server ever runs, and then renamed. So a creation that was cut short is never
   * taken for a cluster, and nothing that could hold jobs is ever deleted.
   */
  boolean createIfAbsent() throws IOException {
    setAsideIfUnfinished();
    if (Files.exists(directory) && !isEmpty(directory)) {
      return false;
    }
    if (Files.exists(directory)) {
      // Someone has prepared it, perhaps as a link to another disk, so it is filled in place.
      initialise(directory);
    } else {
      Path draft = directory.resolveSibling("postgres.initdb");
      FileSystemUtils.deleteRecursively(draft);
      initialise(draft);
      Files.move(draft, directory, StandardCopyOption.ATOMIC_MOVE);
    }
    return true;
  }

  private void initialise(Path target) throws IOException {
    programs.run(
        "",
        "initdb",
        "-D",
        target.toString(),
        "-U",
        USER,
        "-E",
        "UTF8",
        "--locale=C",
        "-A",
        "reject",
        "--no-instructions");
  }

  /**
   * The first release created its cluster in place, beside a marker. The marker may be older than
   * the cluster, so it counts only if the last thing that initdb makes is missing too: the database
   * {@code postgres}, whose number is 5.
   */
  private void setAsideIfUnfinished() throws IOException {
    Path marker = directory.resolveSibling("postgres.unfinished");
    if (Files.exists(marker)
        && Files.exists(directory)
        && Files.notExists(directory.resolve("base/5"))) {
      Path aside = Files.createTempDirectory(requireNonNull(directory.getParent()), "unfinished-");
      Files.move(directory, aside.resolve("postgres"));
      LOG.warn("{} was never finished. It has been moved to {}.", directory, aside);
    }
    Files.deleteIfExists(marker);
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.findAny().isEmpty();
    }
  }

  /** Readies a cluster for {@link #start}, wherever it came from and however it was left. */
  void prepare() throws IOException {
    checkVersion();
    // A Snell that was killed leaves its server running; a reboot or a copy, only the pid file.
    if (isRunning()) {
      LOG.warn("An earlier Snell left its PostgreSQL running. Restarting it.");
      stop();
    }
    // PostgreSQL still checks, through shared memory, that no process of an old server is left.
    Files.deleteIfExists(pidFile(directory));
    DataFolder.makePrivate(directory);
    // Written only if it differs, so that a server can start on a disk that is full.
    Path rules = directory.resolve("pg_hba.conf");
    String rule = "host all all 127.0.0.1/32 scram-sha-256\n";
    if (Files.notExists(rules) || !new String(Files.readAllBytes(rules), UTF_8).equals(rule)) {
      Files.writeString(rules, rule);
    }
  }

  private void checkVersion() throws IOException {
    Path file = directory.resolve("PG_VERSION");
    if (Files.notExists(file)) {
      throw new CannotStart(
          directory + " is not a whole PostgreSQL data directory. Its files are untouched.",
          "If it is a copy, copy all of it. To start afresh, move it away.");
    }
    String stored = Files.readString(file).strip();
    if (!stored.equals(MAJOR_VERSION)) {
      throw new CannotStart(
          "%s holds data of PostgreSQL %s, and this Snell brings PostgreSQL %s. The data is untouched."
              .formatted(directory, stored, MAJOR_VERSION),
          "Back it up with the release that wrote it and restore it here, as docs/reference/operations.md shows.");
    }
  }

  /** Works in single-user mode, so the server never listens without a password. */
  void setPassword(String password) throws IOException {
    programs.run(
        "alter role " + USER + " password '" + password + "'\n",
        "postgres",
        "--single",
        "-D",
        directory.toString(),
        "-c",
        "exit_on_error=on",
        "-c",
        "log_min_error_statement=panic",
        "postgres");
  }

  /** Returns once this cluster's own server takes connections, and fails if it cannot. */
  void start(int port) throws IOException {
    Files.deleteIfExists(pidFile(directory));
    String options =
        SETTINGS.stream().collect(Collectors.joining(" -c ", "-p " + port + " -c ", ""));
    programs.run("", "pg_ctl", "start", "-D", directory.toString(), "-o", options, WAIT);
  }

  void stop() throws IOException {
    if (isRunning()) {
      programs.run("", "pg_ctl", "stop", "-D", directory.toString(), "-m", "fast", WAIT);
    }
  }

  boolean isRunning() throws IOException {
    return postmaster(directory).isPresent();
  }

  /** Returns the port of a directory's server, if that is running. */
  static Optional<Integer> port(Path directory) throws IOException {
    return postmaster(directory).isEmpty()
        ? Optional.empty()
        : numberInPidFile(directory, 3).map(Math::toIntExact);
  }

  /** Returns the process that the pid file names, if that is this directory's live server. */
  private static Optional<ProcessHandle.Info> postmaster(Path directory) throws IOException {
    return numberInPidFile(directory, 0)
        .flatMap(ProcessHandle::of)
        .map(ProcessHandle::info)
        .filter(info -> info.command().orElse("").contains("postgres"))
        .filter(info -> serves(info, directory));
  }

  private static Optional<Long> numberInPidFile(Path directory, int line) throws IOException {
    if (Files.notExists(pidFile(directory))) {
      return Optional.empty();
    }
    return new String(Files.readAllBytes(pidFile(directory)), UTF_8)
        .lines()
        .skip(line)
        .findFirst()
        .filter(text -> text.matches("\\d{1,10}"))
        .map(Long::valueOf);
  }

  private static Path pidFile(Path directory) {
    return directory.resolve("postmaster.pid");
  }

  /** The pid file of a copy names the server of the original. */
  private static boolean serves(ProcessHandle.Info postmaster, Path directory) {
    // Windows does not tell a process's arguments.
    return postmaster
        .arguments()
        .map(all -> List.of(all).contains(directory.toString()))
        .orElse(true);
  }
}
