package io.snell.cli;

import io.snell.api.FormatJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ScheduleJson;
import io.snell.api.ScheduleRequestJson;
import io.snell.engine.fit.basis.FitStep;
import io.snell.pricing.Priced;
import io.snell.pricing.csv.MoveTables;
import io.snell.pricing.exercise.FitQuality;
import io.snell.pricing.exercise.Schedules;
import io.snell.pricing.exercise.StoredPolicy;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Refusal;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prices a request, and answers as the route for schedules would. */
@Command(
    name = "schedule",
    description = "Price a request, and give the best moves at some known prices.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ScheduleCommand extends PricingCommand {
  @Parameters(index = "0", paramLabel = "REQUEST", description = "A request in JSON.")
  String file;

  @Parameters(
      index = "1",
      paramLabel = "PRICES",
      description = "JSON with the prices and the position, or - for standard input.")
  String prices;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (default), csv or europeanCsv.")
  FormatJson format = FormatJson.JSON;

  @Override
  public Integer call() throws IOException {
    checkArguments(List.of(file, prices));
    PricingRequestJson request = RequestFiles.requestReader().read(bytes(file), charset());
    ScheduleRequestJson question =
        new BodyReader<>(ScheduleRequestJson.class, (unchecked, faults) -> {})
            .read(bytes(prices), charset());
    RequestEntry entry = RequestFiles.entry(new Input(file), "", request);
    return priceOne(entry, success -> write(plan(question, entry, success.priced())));
  }

  private static ScheduleJson plan(
      ScheduleRequestJson question, RequestEntry entry, Priced priced) {
    StoredPolicy job = StoredPolicy.of(entry.submission().request());
    FitQuality quality = FitQuality.of(priced.result(), job.resolved());
    if (quality.missing()) {
      throw Refusal.field("/method/maxSeconds", FitQuality.NO_FIT);
    }
    return Schedules.plan(
        question,
        job.hasFees() ? job.charging(priced.result()) : job,
        quality.warnings(),
        FitStep.byDate(priced.steps()));
  }

  private void write(ScheduleJson schedule) throws IOException {
    if (format != FormatJson.JSON) {
      MoveTables.schedule()
          .european(format == FormatJson.EUROPEAN_CSV)
          .write(schedule, snell.terminal().out());
    } else {
      snell.terminal().out().println(JsonReport.indented(schedule));
    }
  }
}
