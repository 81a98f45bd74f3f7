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

/** The embedded database's folder, locked against other Snells until it is closed. */
final class DataFolder implements AutoCloseable {
  /** Closing any channel to a file drops this process's lock on it, so none is opened twice. */
  private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

  private static final String PASSWORD = "password";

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
      makePrivate(folder);
    }
    return folder.toRealPath();
  }

  static void makePrivate(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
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
    return clusterIn(root);
  }

  static Path clusterIn(Path root) {
    return root.resolve("postgres");
  }

  Path log() {
    return root.resolve("postgres.log");
  }

  long freeBytes() {
    return (Files.exists(cluster()) ? cluster() : root).toFile().getUsableSpace();
  }

  Optional<String> password() throws IOException {
    return passwordIn(root);
  }

  static Optional<String> passwordIn(Path root) throws IOException {
    Path file = root.resolve(PASSWORD);
    return Files.exists(file)
        ? Optional.of(Files.readString(file).strip()).filter(text -> !text.isEmpty())
        : Optional.empty();
  }

  /** Stores the password, which is never for a moment readable by other users. */
  void savePassword(String password) throws IOException {
    Path draft = Files.createTempFile(root, "password", ".tmp");
    Files.writeString(draft, password + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, root.resolve(PASSWORD), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    lock.close();
    LOCKED_HERE.remove(root);
  }
}
