package io.snell.database;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.core.env.Environment;

/** The settings of the embedded server, which docs/reference/operations.md explains. */
record EmbeddedSettings(Path folder, Path programs, int port) {

  static boolean isWanted(Environment settings) {
    return settings.getProperty("spring.datasource.url", "").isBlank();
  }

  static EmbeddedSettings of(Environment settings) {
    String named = settings.getProperty("snell.data-dir", "");
    Path folder = Path.of(named.isBlank() ? "data" : named);
    String programs = settings.getProperty("snell.database.programs-dir");
    return new EmbeddedSettings(
        folder,
        programs == null ? folder.resolve("programs") : Path.of(programs),
        settings.getProperty("snell.database.port", Integer.class, 0));
  }

  EmbeddedDatabase start() throws IOException {
    return EmbeddedDatabase.start(folder, programs, port);
  }
}
