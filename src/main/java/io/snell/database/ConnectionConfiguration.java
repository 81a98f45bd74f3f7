package io.snell.database;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What holds for the connections to any server, embedded or not. */
@Configuration(proxyBeanMethods = false)
class ConnectionConfiguration {

  /** A post-processor runs before any bean can connect. */
  @Bean
  static BeanFactoryPostProcessor driverZone() {
    return beans -> DriverZone.useUtc();
  }

  /**
   * The pool's connections end a transaction that is idle or long. A migration may be long, and
   * Flyway holds its lock in an idle transaction meanwhile, so it gets connections of its own.
   */
  @Bean
  FlywayConfigurationCustomizer migrateWithoutTimeouts() {
    return flyway -> {
      if (flyway.getDataSource() instanceof HikariDataSource pool) {
        DataSource own = Connections.withoutTimeouts(pool);
        flyway.dataSource(own);
        // Asking in any other case would connect before Flyway has made its own tries.
        if (Objects.toString(pool.getConnectionInitSql(), "").contains("search_path")
            && flyway.getDefaultSchema() == null
            && flyway.getSchemas().length == 0) {
          Schema.whereTablesAre(own).ifPresent(flyway::defaultSchema);
        }
      }
    };
  }
}
