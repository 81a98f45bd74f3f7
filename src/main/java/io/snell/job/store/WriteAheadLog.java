package io.snell.job.store;

import org.springframework.jdbc.core.simple.JdbcClient;

/** The embedded server's log, whose files PostgreSQL writes again instead of deleting them. */
final class WriteAheadLog {
  /** The bytes of the segments before the one being written, and of those after it. */
  private static final String SEGMENTS =
      """
      select coalesce(sum(size) filter (where name < writing), 0) as used,
             coalesce(sum(size) filter (where name > writing), 0) as spare
      from pg_ls_waldir(), pg_walfile_name(pg_current_wal_insert_lsn()) as writing
      where name ~ '^[0-9A-F]{24}$'
      """;

  private record Segments(long used, long spare) {}

  private WriteAheadLog() {}

  /**
   * Returns how much can be logged without taking more of the disk. A used segment becomes spare,
   * or is deleted, only at a checkpoint, so this asks for one if there is such a segment.
   */
  static long spareBytes(JdbcClient jdbc) {
    if (segments(jdbc).used() > 0) {
      jdbc.sql("checkpoint").update();
    }
    return segments(jdbc).spare();
  }

  private static Segments segments(JdbcClient jdbc) {
    return jdbc.sql(SEGMENTS).query(Segments.class).single();
  }
}
