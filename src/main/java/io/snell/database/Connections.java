package io.snell.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * Derives every other connection from the configuration of the callers' pool, which is {@code
 * spring.datasource}. So all reach the same tables, by the same means.
 */
public final class Connections {
  /** The second setting exists from PostgreSQL 17. */
  private static final String NO_TIMEOUTS =
      """
      select set_config(name, '0', false) from pg_settings
      where name in ('idle_in_transaction_session_timeout', 'transaction_timeout', 'statement_timeout')
      """;

  private Connections() {}

  /** Returns another pool, which opens at its first use and commits each statement by itself. */
  public static HikariDataSource pool(HikariConfig main, String name, int size) {
    HikariDataSource pool = new HikariDataSource();
    main.copyStateTo(pool);
    pool.setPoolName(name);
    pool.setMaximumPoolSize(size);
    pool.setMinimumIdle(size);
    pool.setAutoCommit(true);
    pool.setTransactionIsolation(null);
    return pool;
  }

  /**
   * Returns connections outside any pool, for work that may take as long as the data is large. The
   * pool's own end a transaction that is idle or long.
   */
  static DataSource withoutTimeouts(HikariConfig main) {
    return unpooled(main, Map.of("socketTimeout", "0"));
  }

  /** Does the same with some of the driver's properties changed. */
  public static DataSource unpooled(HikariConfig main, Map<String, String> changes) {
    Properties properties = new Properties();
    properties.putAll(main.getDataSourceProperties());
    properties.putAll(changes);
    DataSource driver =
        new DriverDataSource(
            main.getJdbcUrl(),
            main.getDriverClassName(),
            properties,
            main.getUsername(),
            main.getPassword());
    return new DelegatingDataSource(driver) {
      @Override
      public Connection getConnection() throws SQLException {
        Connection connection = driver.getConnection();
        try {
          prepare(connection, main);
          return connection;
        } catch (SQLException e) {
          connection.close();
          throw e;
        }
      }
    };
  }

  private static void prepare(Connection connection, HikariConfig main) throws SQLException {
    if (main.getSchema() != null) {
      connection.setSchema(main.getSchema());
    }
    try (Statement statement = connection.createStatement()) {
      if (main.getConnectionInitSql() != null) {
        statement.execute(main.getConnectionInitSql());
      }
      statement.execute(NO_TIMEOUTS);
    }
  }
}
