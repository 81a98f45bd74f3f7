package io.snell.cli;

import static java.util.Objects.requireNonNull;

import io.snell.api.BacktestJson;
import io.snell.api.BacktestReportJson;
import io.snell.api.ForesightJson;
import io.snell.api.HedgingJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.RepriceJson;
import io.snell.pricing.Submissions;
import io.snell.pricing.csv.MoveTables;
import io.snell.pricing.exercise.StoredProfile;
import io.snell.pricing.workbook.JobWorkbook;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import io.snell.request.table.Table;
import io.snell.request.text.Encodings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a request's back-test, whose files may lie beside it. */
@Command(
    name = "backtest",
    description = "Price a request, and run its policy through the prices that came.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class BacktestCommand extends PricingCommand {
  @Parameters(paramLabel = "REQUEST", description = "A request in JSON, or - for standard input.")
  String file;

  @Option(names = "--prices", paramLabel = "FILE", description = "The prices that came, as CSV.")
  @Nullable String prices;

  @Option(names = "--curves", paramLabel = "FILE", description = "The later forward curves.")
  @Nullable String curves;

  @Option(names = "--expiries", paramLabel = "FILE", description = "For curves by nearby month.")
  @Nullable String expiries;

  @Option(names = "--reprice", paramLabel = "WHEN", description = "never, monthly or weekly.")
  @Nullable RepriceJson reprice;

  @Option(names = "--hedging", paramLabel = "HOW", description = "none, intrinsic or deltas.")
  @Nullable HedgingJson hedging;

  @Option(names = "--foresight", paramLabel = "SPAN", description = "none or day.")
  @Nullable ForesightJson foresight;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (default), csv or europeanCsv with a row for each date, or text.")
  Format format = Format.JSON;

  @Option(names = "--workbook", paramLabel = "FILE", description = "Also save an Excel workbook.")
  @Nullable Path workbook;

  @Override
  public Integer call() throws IOException {
    checkArguments(Arrays.asList(file, prices, curves, expiries));
    checkWorkbook(workbook);
    PricingRequestJson request =
        new BodyReader<>(PricingRequestJson.class, (unchecked, faults) -> {})
            .read(bytes(file), charset());
    request = request.toBuilder().backtest(withOptions(request.backtest())).build();
    Faults faults = new Faults();
    Submissions.check(request, faults);
    faults.refuseIfAny();
    RequestEntry entry = RequestFiles.entry(new Input(file), "", request);
    return priceOne(entry, success -> write(entry, success));
  }

  /** An option takes the place of the request's own field. */
  private BacktestJson withOptions(@Nullable BacktestJson stated) throws IOException {
    BacktestJson.Builder test = stated == null ? BacktestJson.builder() : stated.toBuilder();
    if (prices != null) {
      test.history(null).csv(text(prices));
    }
    if (curves != null) {
      test.curves(null).curvesCsv(text(curves));
    }
    if (expiries != null) {
      test.expiries(null).expiriesCsv(text(expiries));
    }
    Optional.ofNullable(reprice).ifPresent(test::reprice);
    Optional.ofNullable(hedging).ifPresent(test::hedging);
    Optional.ofNullable(foresight).ifPresent(test::foresight);
    return test.build();
  }

  private String text(String table) throws IOException {
    byte[] bytes = bytes(table);
    if (Table.isPacked(bytes)) {
      throw Refusal.field("", table + " is a workbook or an archive. Save its prices as CSV.");
    }
    return Encodings.decodeTable(bytes, charset());
  }

  private void write(RequestEntry entry, Answer.Success success) throws IOException {
    PrintWriter out = snell.terminal().out();
    BacktestReportJson report =
        requireNonNull(StoredProfile.open(requireNonNull(success.priced().profile())).backtest());
    switch (format) {
      case TEXT -> new TextReport(out).add(entry, success);
      case CSV, EUROPEAN_CSV ->
          MoveTables.backtest().european(format == Format.EUROPEAN_CSV).write(report, out);
      case JSON -> out.println(JsonReport.indented(report));
    }
    if (format != Format.TEXT) {
      warn(entry, success);
    }
    save(workbook, () -> JobWorkbook.of(success.job(entry.submission())));
  }
}
