package io.snell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnellCommandTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"", "--server.port=1 --snell.role=api", "--debug", "--debug true", "-Da=b"})
  void settingsAloneAreLeftToTheServer(String line) {
    assertThat(SnellCommand.isCalledFor(line.split(" "))).isFalse();
  }

  @Test
  void soIsNoArgumentAtAll() {
    assertThat(SnellCommand.isCalledFor()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "help",
        "prize a.json",
        "a.json",
        "--help",
        "--a=b -V",
        "--format csv price a.json"
      })
  void aWordOrAQuestionStartsNoServer(String line) {
    assertThat(SnellCommand.isCalledFor(line.split(" "))).isTrue();
  }

  @Test
  void helpAndVersionAreAnswers() {
    Run help = Run.of("--help");
    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).contains("--setting=value", "price");
    assertThat(Run.of("--version").out()).isEqualToIgnoringNewLines("Snell development");
  }

  @Test
  void anUnknownCommandIsRefused() {
    Run run = Run.of("prize", "a.json");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("prize");
  }
}
