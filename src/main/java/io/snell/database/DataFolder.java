package io.snell.database;

import io.snell.startup.CannotStart;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** The embedded database's folder, locked against other Snells until it is closed. */
final class DataFolder implements AutoCloseable {
  /** Closing any channel to a file drops this process's lock on it, so none is opened twice. */
  private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  static DataFolder lock(Path folder) {
    try {
      Path root = createPrivate(folder);
      if (LOCKED_HERE.add(root)) {
        FileChannel channel = tryLock(root);
        if (channel != null) {
          return new DataFolder(root, channel);
        }
      }
      throw new CannotStart(
          "Another Snell is using the folder " + root + ".",
          "Stop it, or give this one its own SNELL_DATA_DIR. For several nodes, set SPRING_DATASOURCE_URL to a PostgreSQL that they share.");
    } catch (IOException e) {
      throw new CannotStart(
          "Snell cannot keep its data in " + folder.toAbsolutePath() + " (" + e + ").",
          "Set SNELL_DATA_DIR to a folder that this user can write to.",
          e);
    }
  }

  /** Returns a folder's real path. If it is new, only this user may enter it. */
  static Path createPrivate(Path folder) throws IOException {
    if (Files.notExists(folder)) {
      Files.createDirectories(folder.toAbsolutePath());
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    }
    return folder.toRealPath();
  }

  private static @Nullable FileChannel tryLock(Path root) throws IOException {
    boolean locked = false;
    try {
      FileChannel channel =
          FileChannel.open(
              root.resolve("snell.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      if (!locked) {
        channel.close();
      }
      return locked ? channel : null;
    } finally {
      if (!locked) {
        LOCKED_HERE.remove(root);
      }
    }
  }

  /** Returns PostgreSQL's own data directory. */
  Path cluster() {
    return root.resolve("postgres");
  }

  Path log() {
    return root.resolve("postgres.log");
  }

  /** Discards a cluster whose creation was cut short, and notes if one is about to be created. */
  void beforeCreation() throws IOException {
    if (Files.exists(unfinished())) {
      FileSystemUtils.deleteRecursively(cluster());
    } else if (Files.notExists(cluster())) {
      Files.createFile(unfinished());
    }
    if (Files.notExists(cluster())) {
      Files.deleteIfExists(passwordFile());
    }
  }

  void afterCreation() throws IOException {
    Files.deleteIfExists(unfinished());
  }

  private Path unfinished() {
    return root.resolve("postgres.unfinished");
  }

  Optional<String> password() throws IOException {
    return Files.exists(passwordFile())
        ? Optional.of(Files.readString(passwordFile()).strip()).filter(text -> !text.isEmpty())
        : Optional.empty();
  }

  /** Stores the password, which is never for a moment readable by other users. */
  void savePassword(String password) throws IOException {
    Path draft = Files.createTempFile(root, "password", ".tmp");
    Files.writeString(draft, password + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, passwordFile(), StandardCopyOption.ATOMIC_MOVE);
  }

  private Path passwordFile() {
    return root.resolve("password");
  }

  @Override
  public void close() throws IOException {
    lock.close();
    LOCKED_HERE.remove(root);
  }
}
