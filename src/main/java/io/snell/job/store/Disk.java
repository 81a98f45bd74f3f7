package io.snell.job.store;

import io.snell.database.EmbeddedDatabase;
import io.snell.job.JobException;
import java.util.function.LongSupplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The room that jobs take, and the room that is left.
 *
 * <p>PostgreSQL stops when it cannot extend its write-ahead log, and then nobody could even delete
 * a job. So Snell stops filling the embedded server's disk a little before it is full. It cannot
 * see the disk of any other server.
 */
@Component
public class Disk {
  /** Four segments of the write-ahead log. */
  static final long RESERVE = 64 << 20;

  /** What must stay free however much of the log is spare, for PostgreSQL's other files. */
  static final long FLOOR = 16 << 20;

  /** What deleted fits have left behind. A fit takes less than a tenth more than its bytes. */
  private static final String REUSABLE =
      """
      select pg_total_relation_size('fit_chunk') - (1.1 * coalesce(sum(octet_length(data)), 0))::bigint
      from fit_chunk
      """;

  private final JdbcClient jdbc;
  private final LongSupplier freeBytes;
  private final LongSupplier spareLogBytes;

  @Autowired
  Disk(JdbcClient jdbc, ObjectProvider<EmbeddedDatabase> embedded) {
    this(jdbc, freeBytes(embedded), () -> WriteAheadLog.spareBytes(jdbc));
  }

  Disk(JdbcClient jdbc, LongSupplier freeBytes, LongSupplier spareLogBytes) {
    this.jdbc = jdbc;
    this.freeBytes = freeBytes;
    this.spareLogBytes = spareLogBytes;
  }

  private static LongSupplier freeBytes(ObjectProvider<EmbeddedDatabase> embedded) {
    EmbeddedDatabase database = embedded.getIfAvailable();
    return database == null ? () -> Long.MAX_VALUE : database::freeBytes;
  }

  /** Returns the size of the database, without its write-ahead log. */
  public long storedBytes() {
    return jdbc.sql("select pg_database_size(current_database())").query(Long.class).single();
  }

  /**
   * Throws unless so many bytes can be stored with the reserve left over. PostgreSQL keeps the room
   * of deleted jobs for new ones, and that of its log for more log, instead of giving either back
   * to the disk. So each counts, for what it can be used for.
   */
  void checkRoom(long bytes) {
    if (freeBytes.getAsLong() - bytes >= RESERVE) {
      return;
    }
    long spareLog = spareLogBytes.getAsLong();
    long free = freeBytes.getAsLong();
    long freeAfter = free + Math.max(0, jdbc.sql(REUSABLE).query(Long.class).single()) - bytes;
    if (!isEnough(free, freeAfter, FLOOR)
        || !isEnough(free + spareLog, freeAfter + spareLog, RESERVE)) {
      throw new JobException.DiskFull(null);
    }
  }

  /**
   * The room of deleted jobs serves only fits, so it may stand in for half of a reserve at most.
   */
  private static boolean isEnough(long now, long afterStoring, long reserve) {
    return now >= reserve / 2 && afterStoring >= reserve;
  }

  /** Returns whether so little is left that the server itself may fail. */
  boolean isFull() {
    return freeBytes.getAsLong() < RESERVE / 2;
  }
}
