package io.snell.cli;

import io.snell.pricing.RequestPricer;
import io.snell.pricing.Summaries;
import io.snell.pricing.workbook.JobWorkbook;
import io.snell.pricing.workbook.PricedJob;
import io.snell.request.input.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Checks every request that it is given, and then prices them in turn. */
@Command(
    name = PriceCommand.NAME,
    description = "Price requests from files, with no server or database.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class PriceCommand extends PricingCommand {
  static final String NAME = "price";

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A request or a batch in JSON, or - for standard input.")
  List<String> files;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (default), csv, europeanCsv or text.")
  Format format = Format.JSON;

  @Option(names = "--deltas", description = "Write only the deltas, as JSON or CSV.")
  boolean deltas;

  @Option(names = "--workbook", paramLabel = "FILE", description = "Also save an Excel workbook.")
  @Nullable Path workbook;

  @Override
  public Integer call() throws IOException {
    checkArguments(files);
    checkWorkbook(workbook);
    Terminal terminal = snell.terminal();
    RequestFiles reader = new RequestFiles(terminal, charset());
    List<RequestEntry> requests = new ArrayList<>();
    int code = SnellCommand.SUCCEEDED;
    for (String file : files) {
      Input input = new Input(file);
      try {
        requests.addAll(reader.read(input));
      } catch (Refusal refusal) {
        FaultLines.of(refusal).forEach(fault -> complain(input.name(), fault));
        code = worse(code, SnellCommand.REFUSED);
      } catch (IOException e) {
        complain(input.name(), String.valueOf(e.getMessage()));
        code = SnellCommand.FAILED;
      }
    }
    return code == SnellCommand.SUCCEEDED ? price(requests, terminal) : code;
  }

  private int price(List<RequestEntry> requests, Terminal terminal) throws IOException {
    if (requests.size() > 1 && (deltas || workbook != null)) {
      throw new ParameterException(
          spec.commandLine(),
          "--deltas and --workbook are for one request. For several deals, use the command book.");
    } else if (deltas) {
      return priceOne(requests.get(0), success -> writeDeltas(requests.get(0), success));
    }
    Report report =
        switch (format) {
          case JSON ->
              new JsonReport(terminal.out(), requests.size() > 1 || requests.get(0).isInBatch());
          case CSV, EUROPEAN_CSV -> new CsvReport(terminal.out(), format == Format.EUROPEAN_CSV);
          case TEXT -> new TextReport(terminal.out());
        };
    int code = SnellCommand.SUCCEEDED;
    Answer.Success lone = null;
    try (LocalPricer pricer = new LocalPricer(new RequestPricer(), threads)) {
      // The check flushes the output, and ends the work once nobody reads it.
      for (int i = 0; i < requests.size() && !terminal.out().checkError(); i++) {
        RequestEntry entry = requests.get(i);
        Answer answer;
        try (ProgressLine line = progressLine(i + 1, requests.size())) {
          answer = pricer.price(entry.submission(), line);
        }
        if (answer instanceof Answer.Unpriced failure) {
          complain(entry.name(), failure.detail());
          code = worse(code, failure.exitCode());
        }
        report.add(entry, answer);
        if (workbook != null && answer instanceof Answer.Success success) {
          lone = success;
        }
      }
    }
    report.finish();
    if (lone != null) {
      PricedJob job = lone.job(requests.get(0).submission());
      save(workbook, () -> JobWorkbook.of(job));
    }
    return code;
  }

  private void writeDeltas(RequestEntry entry, Answer.Success success) throws IOException {
    writeDeltas(Summaries.deltas(success.priced().result()), format);
    warn(entry, success);
    save(workbook, () -> JobWorkbook.of(success.job(entry.submission())));
  }
}
