package io.snell;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.PlainHttp;
import io.snell.testing.SnellProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, started in an empty folder. */
class JarIT {
  @Test
  void itBringsItsDatabaseItsPageAndItsExamples(@TempDir Path folder) throws IOException {
    try (SnellProcess snell = SnellProcess.launchJar(folder, List.of()).ready()) {
      try {
        String request = Files.readString(Path.of("examples", "bermudan-put.json"));
        assertThat(PlainHttp.post(snell.url() + "/api/v1/jobs?wait=100", request).text("status"))
            .isEqualTo("succeeded");
        assertThat(folder.resolve("data/postgres/PG_VERSION")).hasContent("17");
        assertThat(PlainHttp.get(snell.url() + "/").body()).contains("<title>Snell");
        assertThat(PlainHttp.get(snell.url() + "/examples/index.json").body())
            .contains("bermudan-put");
      } finally {
        // Unlike a kill, this takes the database along.
        snell.terminate();
      }
    }
  }
}
