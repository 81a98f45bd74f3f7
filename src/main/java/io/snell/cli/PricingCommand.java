package io.snell.cli;

import static java.util.Objects.requireNonNull;

import io.snell.api.DeltasJson;
import io.snell.pricing.RequestPricer;
import io.snell.pricing.csv.BookTables;
import io.snell.request.input.BodyReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the commands that price a request share. */
@Command(
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Everything was priced.",
      "1:A file could not be read or written, or a pricing failed.",
      "2:An input or an argument was refused."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class PricingCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  enum Format {
    JSON,
    CSV,
    EUROPEAN_CSV,
    TEXT;

    /** Picocli reads and lists a choice by this name. */
    @Override
    public String toString() {
      return this == EUROPEAN_CSV ? "europeanCsv" : name().toLowerCase(Locale.ROOT);
    }
  }

  @ParentCommand SnellCommand snell;
  @Spec CommandSpec spec;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "For files that are not in Unicode, as in windows-1252.")
  @Nullable String encoding;

  @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
  int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);

  @Option(
      names = "--progress",
      negatable = true,
      description = "Show progress on standard error. By default, only on a terminal.")
  @Nullable Boolean progress;

  void checkArguments(List<String> files) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new ParameterException(
          spec.commandLine(),
          "--threads must be from 1 to " + MOST_THREADS + ", but is " + threads + ".");
    }
    if (Collections.frequency(files, "-") > 1) {
      throw new ParameterException(spec.commandLine(), "Standard input (-) can be read only once.");
    }
  }

  ProgressLine progressLine(int number, int count) {
    Terminal terminal = snell.terminal();
    boolean shown = progress == null ? terminal.interactive() : progress;
    return new ProgressLine(shown ? terminal.err() : null, number, count);
  }

  /**
   * Prices a lone request and uses its answer, or says why there is none. Returns the exit code.
   */
  int priceOne(RequestEntry entry, Use use) throws IOException {
    Answer answer;
    try (LocalPricer pricer = new LocalPricer(new RequestPricer(), threads);
        ProgressLine line = progressLine(1, 1)) {
      answer = pricer.price(entry.submission(), line);
    }
    if (answer instanceof Answer.Unpriced failure) {
      complain(entry.name(), failure.detail());
      return failure.exitCode();
    }
    use.accept((Answer.Success) answer);
    return SnellCommand.SUCCEEDED;
  }

  @FunctionalInterface
  interface Use {
    void accept(Answer.Success success) throws IOException;
  }

  /** Returns a file's bytes, or throws an exception whose message names the file. */
  byte[] bytes(String file) throws IOException {
    Input input = new Input(file);
    try (InputStream source = input.open(snell.terminal())) {
      return BodyReader.bytes(source);
    } catch (IOException e) {
      throw new IOException(input.name() + ": " + e.getMessage(), e);
    }
  }

  /** Refuses a path before the pricing, if it plainly cannot take a workbook. */
  void checkWorkbook(@Nullable Path file) {
    if (file != null && !file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new ParameterException(
          spec.commandLine(), "--workbook must end in .xlsx, but is " + file + ".");
    } else if (file != null
        && !Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
      throw new ParameterException(
          spec.commandLine(), "--workbook is " + file + ", whose folder does not exist.");
    }
  }

  static void save(@Nullable Path file, Supplier<byte[]> workbook) throws IOException {
    try {
      if (file != null) {
        Files.write(file, workbook.get());
      }
    } catch (IOException e) {
      throw new IOException(
          file
              + ": The workbook could not be written. Is it open in another program, or read-only?",
          e);
    }
  }

  /** Writes a table of deltas in place of the answer. */
  void writeDeltas(DeltasJson deltas, Format format) throws IOException {
    if (format == Format.JSON) {
      snell.terminal().out().println(JsonReport.indented(deltas));
    } else {
      BookTables.deltas(deltas)
          .european(format == Format.EUROPEAN_CSV)
          .write(deltas, snell.terminal().out());
    }
  }

  /**
   * A failure outranks a refusal, so that the code for a refusal means that nothing else is amiss.
   */
  static int worse(int soFar, int next) {
    return soFar == SnellCommand.FAILED ? soFar : next;
  }

  @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          spec.commandLine(),
          "--encoding must be a name such as windows-1252, but is " + encoding + ".",
          e);
    }
  }

  /** Writes a result's warnings beside an answer that has no place for them. */
  void warn(RequestEntry entry, Answer.Success success) {
    success
        .result()
        .required("warnings")
        .forEach(warning -> complain(entry.name(), warning.asString()));
  }

  void complain(String name, String detail) {
    snell.terminal().err().println(Terminal.printable(name + ": " + detail));
  }
}
