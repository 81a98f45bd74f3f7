package io.snell.database;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** A {@link Backup}'s file, known to be whole, and ready to be put into a database without jobs. */
public final class Restore {
  /** Jobs that were running wait again, without having spent an attempt. New jobs list first. */
  private static final String RESUME =
      """
      update job set status = 'QUEUED', progress = 0, phase = null, attempts = attempts - 1
        where status = 'RUNNING';
      update single_queue set picked = false, picked_by = null, last_heartbeat = null where picked;
      update batch_queue set picked = false, picked_by = null, last_heartbeat = null where picked;
      do $$ begin
        perform setval(pg_get_serial_sequence('job', 'serial'), max(serial)) from job;
      end $$;
      analyze job, fit_chunk
      """;

  private final Path file;
  private final Manifest manifest;

  private Restore(Path file, Manifest manifest) {
    this.file = file;
    this.manifest = manifest;
  }

  /** Reads the whole file once, so that a damaged one is refused before anything is created. */
  public static Restore from(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      checkWhole(zip, Manifest.ENTRY);
      Manifest manifest =
          JsonMapper.shared()
              .readValue(zip.getInputStream(zip.getEntry(Manifest.ENTRY)), Manifest.class);
      Schema.checkKnown(manifest.schema(), "The backup");
      for (Manifest.SavedTable table : manifest.tables()) {
        if (!Backup.TABLES.contains(table.name())) {
          throw new ZipException("it has an unknown table");
        }
        checkWhole(zip, table.name());
      }
      return new Restore(file, manifest);
    } catch (ZipException | EOFException | JacksonException e) {
      throw new BackupException(
          "%s is not a backup of Snell, or is damaged (%s). Nothing has been restored."
              .formatted(file, e.getMessage()));
    }
  }

  /** {@link ZipFile} does not compare an entry with its checksum. */
  private static void checkWhole(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    try (CheckedInputStream data = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      data.transferTo(OutputStream.nullOutputStream());
      if (data.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(name + " does not match its checksum");
      }
    }
  }

  /**
   * Fills the tables in one transaction. If need be it creates them first, as they were at the
   * backup, and leaves any later migrations to Snell's next start.
   */
  public Manifest into(DataSource database) throws IOException {
    try {
      fill(database);
      return manifest;
    } catch (SQLException | DataAccessException | FlywayException e) {
      throw new BackupException(e);
    }
  }

  private void fill(DataSource database) throws IOException, SQLException {
    if (Schema.versionIn(JdbcClient.create(database)) == 0) {
      Schema.migrate(database, manifest.schema());
    }
    // A connection that is closed before its commit is rolled back.
    try (Connection connection = database.getConnection();
        ZipFile zip = new ZipFile(file.toFile())) {
      connection.setAutoCommit(false);
      JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
      checkEmpty(sql);
      // Asked again under the lock, since a Snell that is running may have taken a job meanwhile.
      sql.sql("lock table batch, job in exclusive mode").update();
      checkEmpty(sql);
      // Batches and entries can outlive their jobs, and the backup may have the same ones.
      sql.sql("delete from batch; delete from single_queue; delete from batch_queue").update();
      CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
      for (Manifest.SavedTable table : manifest.tables()) {
        try (InputStream rows = zip.getInputStream(zip.getEntry(table.name()))) {
          copy.copyIn("copy " + table.name() + " from stdin binary", rows);
        }
      }
      sql.sql(RESUME).update();
      connection.commit();
    }
  }

  private void checkEmpty(JdbcClient sql) {
    String remedy = " Restore into a new data folder, or an empty database.";
    if (sql.sql("select exists (select from job)").query(Boolean.class).single()) {
      throw new BackupException(
          "The database already holds jobs, which a restore never replaces." + remedy);
    }
    if (Schema.versionIn(sql) != manifest.schema()) {
      throw new BackupException(
          "The database's tables are of another release than the backup's." + remedy);
    }
  }
}
