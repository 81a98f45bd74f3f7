package io.snell.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need, and that a developer may not have. */
public final class Tools {
  private Tools() {}

  /** Skips the test unless the probe succeeds. In CI it fails the test instead. */
  public static void need(String tool, String... probe) {
    if (!succeeds(probe)) {
      assertThat(System.getenv("CI")).as("CI needs %s", tool).isNotEqualTo("true");
      System.out.println("Skipping a test: it needs " + tool + " on the PATH.");
      Assumptions.abort("Needs " + tool);
    }
  }

  public static boolean succeeds(String... command) {
    try {
      return new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException absent) {
      return false;
    }
  }
}
