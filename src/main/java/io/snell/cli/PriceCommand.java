package io.snell.cli;

import io.snell.pricing.RequestPricer;
import io.snell.request.input.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks every request that it is given, and then prices them in turn. */
@Command(
    name = PriceCommand.NAME,
    description = "Price requests from files, with no server or database.",
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Every request was priced.",
      "1:A file could not be read or written, or a pricing failed.",
      "2:A request or an argument was refused."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class PriceCommand extends PricingCommand {
  static final String NAME = "price";

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A request or a batch in JSON, or - for standard input.")
  List<String> files;

  @Option(names = "--format", paramLabel = "FORMAT", description = "json (default), csv or text.")
  Format format = Format.JSON;

  @Override
  public Integer call() throws IOException {
    checkArguments(files);
    Terminal terminal = snell.terminal();
    RequestFiles reader = new RequestFiles(terminal, charset());
    List<BookEntry> book = new ArrayList<>();
    int code = SnellCommand.SUCCEEDED;
    for (String file : files) {
      Input input = new Input(file);
      try {
        book.addAll(reader.read(input));
      } catch (Refusal refusal) {
        FaultLines.of(refusal).forEach(fault -> complain(input.name(), fault));
        code = worse(code, SnellCommand.REFUSED);
      } catch (IOException e) {
        complain(input.name(), String.valueOf(e.getMessage()));
        code = SnellCommand.FAILED;
      }
    }
    return code == SnellCommand.SUCCEEDED ? price(book, terminal) : code;
  }

  private int price(List<BookEntry> book, Terminal terminal) throws IOException {
    Report report =
        switch (format) {
          case JSON -> new JsonReport(terminal.out(), book.size() > 1 || book.get(0).isInBatch());
          case CSV -> new CsvReport(terminal.out());
          case TEXT -> new TextReport(terminal.out());
        };
    int code = SnellCommand.SUCCEEDED;
    try (LocalPricer pricer = new LocalPricer(new RequestPricer(), threads)) {
      // The check flushes the output, and ends the work once nobody reads it.
      for (int i = 0; i < book.size() && !terminal.out().checkError(); i++) {
        BookEntry entry = book.get(i);
        Answer answer;
        try (ProgressLine line = progressLine(i + 1, book.size())) {
          answer = pricer.price(entry.submission(), line);
        }
        if (answer instanceof Answer.Unpriced failure) {
          complain(entry.name(), failure.detail());
          code = worse(code, failure.exitCode());
        }
        report.add(entry, answer);
      }
    }
    report.finish();
    return code;
  }

  /**
   * A failure outranks a refusal, so that the code for a refusal means that nothing else is amiss.
   */
  private static int worse(int soFar, int next) {
    return soFar == SnellCommand.FAILED ? soFar : next;
  }
}
