package io.snell.cli;

import io.snell.database.BackupException;
import io.snell.pricing.Version;
import io.snell.request.input.Refusal;
import io.snell.startup.CannotStart;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command line, which runs one command and turns its failure into an exit code. */
@Command(
    name = "snell",
    customSynopsis = {
      "java -jar snell.jar [--setting=value]...",
      "       java -jar snell.jar COMMAND [OPTIONS]"
    },
    description = {
      "Bounds the worst-case price of contracts with early exercise.",
      "With no command, it serves the API and the page on http://127.0.0.1:8080."
    },
    subcommands = {
      PriceCommand.class,
      BookCommand.class,
      BacktestCommand.class,
      ScheduleCommand.class,
      CalibrateCommand.class,
      BackupCommand.class,
      RestoreCommand.class
    })
public final class SnellCommand {
  static final int SUCCEEDED = 0;
  static final int FAILED = 1;

  /**
   * The user must change the input or the arguments. Picocli gives the same code for the latter.
   */
  static final int REFUSED = 2;

  private static final Set<String> QUESTIONS = Set.of("-h", "--help", "-V", "--version");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  private final Terminal terminal;

  private SnellCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Returns whether the arguments are for the command line. If not, they are settings of the
   * server. A first word counts even if it is misspelt, so that a slip does not start a server.
   */
  public static boolean isCalledFor(String... args) {
    if (Arrays.stream(args).anyMatch(QUESTIONS::contains)) {
      return true;
    }
    if (Arrays.stream(args).allMatch(SnellCommand::isNoWord)) {
      return false;
    }
    return !isNoWord(args[0]) || Arrays.stream(args).anyMatch(commandNames()::contains);
  }

  /** A script may pass an empty argument where a variable is not set. */
  private static boolean isNoWord(String argument) {
    return argument.isBlank() || argument.startsWith("-");
  }

  private static Set<String> commandNames() {
    return Arrays.stream(SnellCommand.class.getAnnotation(Command.class).subcommands())
        .map(command -> command.getAnnotation(Command.class).name())
        .collect(Collectors.toSet());
  }

  /** Runs a command on the process's own streams, and returns its exit code. */
  public static int run(String... args) {
    if (args.length > 0 && args[0].equals(PriceCommand.NAME)) {
      HeadStart.begin();
    }
    return run(Terminal.ofProcess(), args);
  }

  static int run(Terminal terminal, String... args) {
    SnellCommand snell = new SnellCommand(terminal);
    CommandLine line =
        new CommandLine(snell)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((cause, command, parsed) -> snell.report(cause));
    String version = "Snell " + Version.CURRENT;
    line.getCommandSpec().version(version);
    line.getSubcommands().values().forEach(command -> command.getCommandSpec().version(version));
    int code = line.execute(args);
    if (terminal.out().checkError()) {
      terminal.err().println("The answer could not be written in full.");
      code = FAILED;
    }
    terminal.err().flush();
    return code;
  }

  Terminal terminal() {
    return terminal;
  }

  private int report(Exception cause) {
    if (cause instanceof Refusal refusal) {
      FaultLines.of(refusal).forEach(fault -> terminal.err().println(Terminal.printable(fault)));
      return REFUSED;
    }
    if (cause instanceof IOException
        || cause instanceof UncheckedIOException
        || cause instanceof BackupException) {
      terminal.err().println(Terminal.printable(String.valueOf(cause.getMessage())));
    } else if (cause instanceof CannotStart obstacle) {
      terminal.err().println(obstacle.getMessage() + "\n" + obstacle.remedy());
    } else {
      terminal.err().println("Snell failed unexpectedly.");
      cause.printStackTrace(terminal.err());
    }
    return FAILED;
  }
}
