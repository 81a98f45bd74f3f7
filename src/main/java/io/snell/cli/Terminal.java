package io.snell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams of a command.
 *
 * @param out takes the answer and nothing else, so that it can be piped
 * @param err takes progress and faults
 * @param interactive whether {@code err} is a screen, on which a line can be redrawn
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
  /** Takes over the process's streams. The answer is in UTF-8, whatever the locale. */
  static Terminal ofProcess() {
    // Libraries log to System.out, where their lines would spoil the answer.
    System.setOut(System.err);
    return new Terminal(
        System.in,
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        !"dumb".equals(System.getenv("TERM")) && errorsReachAScreen());
  }

  /** Returns a user's text as one line, without the control characters that a screen would obey. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]", " ");
  }

  /** Linux says where standard error leads. Elsewhere Java knows only of input and output. */
  private static boolean errorsReachAScreen() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // The call that replaces this test needs Java 22.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true; // Before Java 22 there is a console only on a terminal.
    }
  }
}
