package io.snell.database;

import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.json.JsonMapper;

/**
 * Saves a database that may be in use, as it stands at one moment. The file is a zip archive with
 * one entry for each table, in PostgreSQL's binary {@code COPY} format, and a {@link Manifest}. No
 * value is interpreted on the way, so it serves every format of fit.
 */
public final class Backup {
  /** Each table comes after those that it refers to. */
  static final List<String> TABLES =
      List.of("batch", "book_market", "job", "fit_chunk", "single_queue", "batch_queue");

  private Backup() {}

  /** Writes the file, which appears whole or not at all, and which only this user may read. */
  public static Manifest write(DataSource database, Path file) throws IOException {
    Path target = file.toAbsolutePath();
    Path draft = Files.createTempFile(requireNonNull(target.getParent()), "snell-backup", ".part");
    draft.toFile().deleteOnExit();
    try {
      Manifest manifest;
      try (Connection connection = database.getConnection();
          FileChannel channel = FileChannel.open(draft, WRITE)) {
        manifest = write(connection, Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return manifest;
    } catch (SQLException | DataAccessException e) {
      throw new BackupException(e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Manifest write(Connection connection, OutputStream out)
      throws IOException, SQLException {
    // Every statement of such a transaction sees the same snapshot, and none holds up a writer.
    connection.setAutoCommit(false);
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    connection.setReadOnly(true);
    JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    int schema = Schema.versionIn(sql);
    if (schema == 0) {
      throw new BackupException(
          "The database has none of Snell's tables, so there is nothing to save.");
    }
    Schema.checkKnown(schema, "The database");

    CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
    List<Manifest.SavedTable> tables = new ArrayList<>();
    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
    for (String name : TABLES) {
      if (!Schema.hasTable(sql, name)) {
        continue; // A later release brought it.
      }
      // Floats do not compress, and trying is slow.
      zip.setLevel(name.equals("fit_chunk") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(name));
      tables.add(
          new Manifest.SavedTable(name, copy.copyOut("copy " + name + " to stdout binary", zip)));
      zip.closeEntry();
    }
    Manifest manifest = new Manifest(schema, Instant.now(), tables);
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    zip.write(JsonMapper.shared().writeValueAsBytes(manifest));
    zip.finish();
    zip.flush();
    return manifest;
  }
}
