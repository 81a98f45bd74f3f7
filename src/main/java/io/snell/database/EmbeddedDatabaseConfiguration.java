package io.snell.database;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Starts the embedded server unless {@code spring.datasource.url} names another. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("environment.getProperty('spring.datasource.url', '').isBlank()")
class EmbeddedDatabaseConfiguration {

  @Bean
  EmbeddedDatabase embeddedDatabase(Environment settings) throws IOException {
    String named = settings.getProperty("snell.data-dir", "");
    Path folder = Path.of(named.isBlank() ? "data" : named);
    String programs = settings.getProperty("snell.database.programs-dir");
    return EmbeddedDatabase.start(
        folder,
        programs == null ? folder.resolve("programs") : Path.of(programs),
        settings.getProperty("snell.database.port", Integer.class, 0));
  }
}
