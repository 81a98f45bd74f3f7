package io.snell.database;

import com.zaxxer.hikari.HikariDataSource;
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
        flyway.dataSource(Connections.withoutTimeouts(pool));
      }
    };
  }
}
