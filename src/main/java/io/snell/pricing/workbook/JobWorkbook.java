package io.snell.pricing.workbook;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.BacktestPricingJson;
import io.snell.api.BacktestReportJson;
import io.snell.api.BacktestResultJson;
import io.snell.api.DeltasJson;
import io.snell.api.HedgedQuoteJson;
import io.snell.api.IntervalJson;
import io.snell.api.LevelOutlookJson;
import io.snell.api.PlantOutlookJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ResultJson;
import io.snell.api.SensitivityJson;
import io.snell.pricing.csv.BookTables;
import io.snell.pricing.csv.MoveTables;
import io.snell.pricing.csv.Table.Column;
import io.snell.pricing.exercise.StoredProfile;
import io.snell.request.Resolved;
import io.snell.request.fields.Parts;
import io.snell.request.input.Json;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The workbook of a job, with its back-test if it has one. */
public final class JobWorkbook {
  private static final List<Column<HedgedQuoteJson>> HEDGE =
      List.of(
          new Column<>("of", HedgedQuoteJson::of),
          new Column<>("asset", HedgedQuoteJson::asset),
          new Column<>("date", quote -> quote.dateTime() == null ? quote.date() : quote.dateTime()),
          new Column<>("period", HedgedQuoteJson::period),
          new Column<>("block", HedgedQuoteJson::block),
          new Column<>("sold", HedgedQuoteJson::sold),
          new Column<>("power", HedgedQuoteJson::power));

  private static final List<Column<BacktestPricingJson>> PRICINGS =
      List.of(
          new Column<>("date", BacktestPricingJson::date),
          new Column<>("value", BacktestPricingJson::value),
          new Column<>("level", BacktestPricingJson::level),
          new Column<>("rightsLeft", BacktestPricingJson::rightsLeft),
          new Column<>("running", BacktestPricingJson::running),
          new Column<>("startsLeft", BacktestPricingJson::startsLeft),
          new Column<>("sold", BacktestPricingJson::sold),
          new Column<>("cash", BacktestPricingJson::cash),
          new Column<>("hedges", BacktestPricingJson::hedges));

  private JobWorkbook() {}

  private static List<Column<PolicyDateJson>> schedule(PricingRequestJson request) {
    String price = request.plant() != null || Parts.index(request).isPresent() ? "Spread" : "Price";
    return List.of(
        new Column<>("date", date -> date.dateTime() == null ? date.date() : date.dateTime()),
        new Column<>("years", date -> date.date() == null ? date.time() : null),
        new Column<>("forward" + price, PolicyDateJson::forwardPrice),
        new Column<>("worstCase" + price, PolicyDateJson::worstCasePrice),
        new Column<>("chanceOfUse", date -> Sheet.Shown.percent(date.probability())),
        new Column<>("expectedVolume", PolicyDateJson::expectedVolume),
        new Column<>("intrinsicVolume", PolicyDateJson::intrinsicVolume),
        level("meanLevel", LevelOutlookJson::mean),
        level("levelP05", level -> level.quantiles().get(0).value()),
        level("levelP95", level -> level.quantiles().get(level.quantiles().size() - 1).value()),
        level("intrinsicLevel", LevelOutlookJson::intrinsic));
  }

  private static Column<PolicyDateJson> level(
      String name, Function<LevelOutlookJson, Double> cell) {
    return new Column<>(name, date -> date.level() == null ? null : cell.apply(date.level()));
  }

  public static byte[] of(PricedJob job) {
    Resolved resolved = Resolved.open(job.request());
    ResultJson result = Json.MAPPER.readValue(job.result(), ResultJson.class);
    BacktestReportJson backtest = StoredProfile.open(job.profile()).backtest();
    Sheets sheets = new Sheets();
    sheets.add("Summary", sheet -> summary(sheet, resolved, result));
    if (backtest != null) {
      sheets.add("Back-test", MoveTables.backtest(), backtest);
      sheets.add("Pricings", backtest.pricings(), PRICINGS);
    }
    DeltasJson deltas = new DeltasJson(result.estimates().deltas(), result.unit());
    sheets.add("Deltas", BookTables.deltas(deltas), deltas);
    if (result.hedge() != null) {
      sheets.add("Hedge", result.hedge().forwards(), HEDGE);
    }
    sheets.add("Schedule", job.schedule(), schedule(resolved.request()));
    sheets.add("Inputs", sheet -> Inputs.write(sheet, resolved.request()));
    return sheets.bytes();
  }

  private static void summary(Sheet sheet, Resolved resolved, ResultJson result) {
    PricingRequestJson request = resolved.request();
    sheet.title(requireNonNullElse(request.label(), "Price"));
    sheet.sentences(List.of(resolved.description() + "."));
    sheet.fact("Valuation date", request.valuationDate());
    sheet.fact("Side", request.side());
    sheet.fact("Currency", request.currency());
    sheet.fact("Unit", request.unit());
    sheet.title("Worst-case price");
    estimate(sheet, result.estimate(), result.interval());
    sheet.amount("Lower bound", result.lowerBound().value());
    sheet.amount("Its standard error", result.lowerBound().standardError());
    sheet.amount("Upper bound", result.upperBound().value());
    sheet.amount("Its standard error", result.upperBound().standardError());
    sheet.fact("Relative width", Sheet.Shown.percent(result.relativeWidth()));
    sheet.fact("Tolerance met", result.toleranceMet());
    sheet.title("Estimates");
    sheet.amount("Intrinsic value", result.estimates().intrinsicValue());
    sheet.amount("Extrinsic value", result.estimates().extrinsicValue());
    if (result.reference() != null) {
      sheet.amount("Price without ambiguity", result.reference().estimate());
      sheet.amount("Ambiguity premium", result.reference().ambiguityPremium());
    }
    sheet.fact("Expected cycles", result.cycles() == null ? null : result.cycles().expected());
    PlantOutlookJson plant = result.plant();
    if (plant != null) {
      sheet.fact("Expected hours running", plant.hours());
      sheet.fact("Expected starts", plant.starts());
      sheet.fact("Expected output", plant.energy());
      sheet.fact("Expected fuel", plant.fuel());
      sheet.fact("Expected carbon", plant.carbon());
    }
    sensitivities(sheet, "Gamma", result.estimates().gammas());
    sensitivities(sheet, "Vega", result.estimates().vegas());
    if (result.backtest() != null) {
      backtest(sheet, result.backtest());
    }
    warnings(sheet, result.warnings());
    sheet.gap();
    sheet.fact("Priced by", "Snell " + result.engineVersion());
  }

  private static void sensitivities(Sheet sheet, String name, @Nullable List<SensitivityJson> all) {
    for (SensitivityJson each : Parts.orNone(all)) {
      String of =
          each.asset() != null
              ? ", asset " + each.asset()
              : each.factor() != null ? ", factor " + each.factor() : "";
      sheet.fact(name + (each.of() == null ? "" : ", " + each.of()) + of, each.value());
    }
  }

  private static void backtest(Sheet sheet, BacktestResultJson test) {
    sheet.title("Back-test");
    sheet.fact("Last date", new Sheet.Moment(test.lastDate()));
    sheet.amount("Policy", test.policy());
    sheet.amount("Hedges", test.hedges());
    sheet.amount("What is left", test.remainingValue());
    sheet.amount("Total", test.total());
    sheet.amount("Intrinsic schedule", test.intrinsicSchedule());
    sheet.amount("Rolling intrinsic", test.rollingIntrinsic());
    sheet.amount("Hindsight", test.hindsight());
    sheet.fact("Percentile of the forecast", Sheet.Shown.percent(test.percentile()));
  }

  static void estimate(Sheet sheet, double estimate, IntervalJson interval) {
    sheet.scale(Math.abs(estimate) + (interval.high() - interval.low()));
    sheet.amount("Estimate", estimate);
    sheet.amount("Interval, low", interval.low());
    sheet.amount("Interval, high", interval.high());
    sheet.fact("Confidence", Sheet.Shown.percent(interval.confidence()));
  }

  static void warnings(Sheet sheet, List<String> warnings) {
    if (!warnings.isEmpty()) {
      sheet.title("Warnings");
      sheet.sentences(warnings);
    }
  }
}
