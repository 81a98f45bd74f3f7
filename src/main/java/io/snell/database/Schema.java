package io.snell.database;

import java.io.IOException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The version of Snell's tables, which is the number of the last migration that they have had. */
final class Schema {
  private Schema() {}

  /** Returns 0 for a database without Snell's tables. */
  static int versionIn(JdbcClient sql) {
    String last = "select coalesce(max(version::int), 0) from flyway_schema_history where success";
    return hasTable(sql, "flyway_schema_history") ? sql.sql(last).query(Integer.class).single() : 0;
  }

  static boolean hasTable(JdbcClient sql, String name) {
    return sql.sql("select to_regclass(?) is not null").param(name).query(Boolean.class).single();
  }

  /** Refuses a version that this release has no migration for. */
  static void checkKnown(int version, String whose) throws IOException {
    String migration = "classpath*:db/migration/V" + version + "__*.sql";
    if (new PathMatchingResourcePatternResolver().getResources(migration).length == 0) {
      throw new BackupException(
          whose + " is from a later release of Snell. Use that release's jar.");
    }
  }

  static void migrate(DataSource database, int version) {
    Flyway.configure().dataSource(database).target(Integer.toString(version)).load().migrate();
  }
}
