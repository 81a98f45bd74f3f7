package io.snell.job.store;

import io.snell.job.JobException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs work on the database, and tells an outage from a fault. */
@Component
class Transactions {
  /**
   * SQLSTATE: connection lost; server stopping or out of resources; timed out; read-only; deadlock.
   */
  private static final Pattern PASSING = Pattern.compile("08...|57...|53...|25P0[34]|25006|40P01");

  private static final String DISK_FULL = "53100";

  private final TransactionTemplate template;
  private final JdbcClient jdbc;
  private final Disk disk;

  Transactions(PlatformTransactionManager manager, JdbcClient jdbc, Disk disk) {
    this.disk = disk;
    this.jdbc = jdbc;
    template = new TransactionTemplate(manager);
  }

  /** Runs queries that need no common transaction. */
  <T> T read(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      if (!isCausedBy(e, Transactions::isOutage)) {
        throw e;
      }
      boolean full = disk.isFull() || isCausedBy(e, cause -> DISK_FULL.equals(cause.getSQLState()));
      throw full ? new JobException.DiskFull(e) : new JobException.Unavailable(e);
    }
  }

  /** Runs work in one transaction. */
  <T> T write(Supplier<T> work) {
    return read(() -> Objects.requireNonNull(template.execute(status -> work.get())));
  }

  /** Runs a transaction without waiting for the disk. A crash of the database may undo it. */
  <T> T writeLightly(Supplier<T> work) {
    return write(
        () -> {
          jdbc.sql("set local synchronous_commit = off").update();
          return work.get();
        });
  }

  private static boolean isCausedBy(Throwable thrown, Predicate<SQLException> kind) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException e && kind.test(e)) {
        return true;
      }
      if (cause instanceof TransactionSystemException e
          && e.getApplicationException() != null
          && isCausedBy(e.getApplicationException(), kind)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOutage(SQLException e) {
    // The pool gives no state when a rollback finds that the connection has been evicted.
    return e instanceof SQLTransientConnectionException
        || "Connection is closed".equals(e.getMessage())
        || (e.getSQLState() != null && PASSING.matcher(e.getSQLState()).matches());
  }
}
