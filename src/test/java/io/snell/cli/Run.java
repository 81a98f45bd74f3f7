package io.snell.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one call of the command line, made in this JVM, left behind. */
record Run(int exitCode, String out, String err) {
  static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(byte[] input, Object... args) {
    return run(input, false, args);
  }

  static Run onAScreen(Object... args) {
    return run(new byte[0], true, args);
  }

  private static Run run(byte[] input, boolean interactive, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            new PrintWriter(out),
            new PrintWriter(err),
            interactive);
    int exitCode =
        SnellCommand.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(exitCode, out.toString(), err.toString());
  }
}
