package io.snell.history;

import static java.util.Objects.requireNonNull;

import io.snell.api.CalibrationJson;
import io.snell.api.CalibrationRequestJson;
import io.snell.api.HistoryPointJson;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.file.PriceFile;
import io.snell.history.file.PriceList;
import io.snell.history.quotes.CurveHistory;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Refusal;
import io.snell.request.table.Table;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fits a model and its ambiguity to a price history, to past curves or to both, on the caller's
 * thread. Whatever the user must change is thrown as a {@link Refusal}.
 */
public final class Calibrator {
  private static final BodyReader<CalibrationRequestJson> BODIES =
      new BodyReader<>(CalibrationRequestJson.class, (request, faults) -> {});

  /** A tree of JSON takes far more memory than the rows of a file. */
  private static final int MOST_JSON_BYTES = 8 << 20;

  /** As many as a request takes. */
  private static final int MOST_PRICES = 8;

  private Calibrator() {}

  /**
   * Calibrates to a price file, which is text or a workbook.
   *
   * @param declared the encoding that the sender named, if any
   * @param parameters the values of each option, as written
   */
  public static CalibrationJson ofFile(
      byte[] file, @Nullable Charset declared, Map<String, List<String>> parameters) {
    return ofFile(file, declared, parameters, CurveInput.NONE);
  }

  /** Calibrates to a price file, and to the curves or with the expiries that come beside it. */
  public static CalibrationJson ofFile(
      byte[] file,
      @Nullable Charset declared,
      Map<String, List<String>> parameters,
      CurveInput curves) {
    Options options = Options.of(parameters, null);
    String sheet =
        parameters.getOrDefault("sheet", List.of()).stream()
            .filter(name -> !name.isBlank())
            .findFirst()
            .orElse(null);
    return ofEither(
        () -> PriceFile.read(file, declared, options),
        () -> Table.of(file, declared, sheet),
        "",
        curves,
        options);
  }

  /** Calibrates to a JSON body, which has the prices and may have options of its own. */
  public static CalibrationJson ofJson(
      byte[] body, @Nullable Charset declared, Map<String, List<String>> parameters) {
    return ofJson(body, declared, parameters, CurveInput.NONE);
  }

  /** Calibrates to a JSON body, and to the curves or with the expiries that come beside it. */
  public static CalibrationJson ofJson(
      byte[] body,
      @Nullable Charset declared,
      Map<String, List<String>> parameters,
      CurveInput beside) {
    if (body.length > MOST_JSON_BYTES) {
      throw Refusal.tooLarge("JSON is limited to 8 MiB. Send a longer history as a CSV file.");
    }
    CalibrationRequestJson request = BODIES.read(body, declared);
    Options options = Options.of(parameters, CurveInput.without(request));
    CurveInput curves = beside.with(request);
    List<HistoryPointJson> points = request.history();
    String csv = request.csv();
    if (points != null && csv != null) {
      throw Refusal.field("/history", "Give either history or csv, not both.");
    } else if (csv != null) {
      return ofEither(
          () -> PriceFile.read(csv, "/csv", options),
          () -> Table.of(csv, "/csv"),
          "/csv",
          curves,
          options);
    } else if (areSeveral(
        points == null ? 0 : PriceList.width(points), "history", curves, options)) {
      return SeveralPrices.of(PriceList.readEach(requireNonNull(points), options), options);
    } else if (curves.hasCurves()) {
      History history = points == null ? null : PriceList.read(points, options);
      return ofCurves(curves.read(options, history == null), history, options);
    } else if (curves.expectsCurves()) {
      throw Refusal.field(
          "/curves", "Is needed, or curvesCsv, since other fields are about curves.");
    } else if (points == null) {
      throw Refusal.field("/history", "Give the prices by history or csv, or curves or curvesCsv.");
    }
    return ofSpot(PriceList.read(points, options), options);
  }

  /**
   * A file with no curves beside it is a spot history if it can be read as one, and else curves.
   */
  private static CalibrationJson ofEither(
      Supplier<History> asHistory,
      Supplier<Table> asTable,
      String pointer,
      CurveInput curves,
      Options options) {
    if (areSeveral(options.wishes().columns().size(), "column", curves, options)) {
      return SeveralPrices.of(PriceFile.readEach(asTable.get(), pointer, options), options);
    } else if (curves.hasCurves()) {
      return ofCurves(curves.read(options, false), asHistory.get(), options);
    } else if (curves.expectsCurves()) {
      return ofCurves(curves.readFrom(asTable.get(), pointer, options), null, options);
    }
    History history;
    try {
      history = asHistory.get();
    } catch (Refusal notOneSeries) {
      Table table = asTable.get();
      if (!curves.findsCurvesIn(table, options)) {
        throw curves.withHint(notOneSeries, table, options);
      }
      CurveHistory read = curves.readFrom(table, pointer, options);
      if (read.curves().stream().allMatch(curve -> curve.prices().size() == 1)) {
        throw notOneSeries;
      }
      List<String> notes = new ArrayList<>(read.notes());
      notes.add(
          0,
          "The file was read as forward curves. To fit one contract's prices, choose it with where or column.");
      return ofCurves(
          new CurveHistory(read.curves(), read.ofBlocks(), pointer, read.skipped(), notes),
          null,
          options);
    }
    return ofSpot(history, options);
  }

  /**
   * Whether so many columns make a model with several prices. Refuses what does not go with that,
   * or goes only with that.
   *
   * @param option the one that gives the columns
   */
  private static boolean areSeveral(int count, String option, CurveInput curves, Options options) {
    boolean several = count > 1 && !options.isLognormal();
    if (several && (curves.hasCurves() || curves.expectsCurves())) {
      throw options.refusal(
          option, "Curves go with one price. Choose one, or fit several without curves.");
    } else if (several && count > MOST_PRICES) {
      throw options.refusal(
          option,
          "A mean-reverting model has at most %s prices, but %s were given."
              .formatted(MOST_PRICES, count));
    }
    CalibrationRequestJson given = options.given();
    requireOneEach("name", given.name(), several ? count : 0, options);
    requireOneEach("scales", given.scales(), several ? count : 0, options);
    if (given.scale() != null && given.scales() != null) {
      throw options.refusal("scales", "Give either scale or scales, not both.");
    } else if (several) {
      requireFactorsOfASeries(options);
    }
    return several;
  }

  private static void requireOneEach(
      String option, @Nullable List<?> values, int prices, Options options) {
    if (values != null && prices == 0) {
      throw options.refusal(
          option,
          "Is for a mean-reverting model of several prices. Give a column for each, or leave this out.");
    } else if (values != null && values.size() != prices) {
      throw options.refusal(
          option,
          "Needs a value for each of the %s prices, in their order, but has %s."
              .formatted(prices, values.size()));
    }
  }

  private static void requireFactorsOfASeries(Options options) {
    if (options.given().factors() != null && options.given().factors() > 2) {
      throw options.refusal("factors", "One series shows at most 2 factors. A third needs curves.");
    }
  }

  private static CalibrationJson ofSpot(History history, Options options) {
    requireFactorsOfASeries(options);
    return withShape(
        CalibrationReport.of(SpotFit.of(history, options), null, options), history, options);
  }

  private static CalibrationJson ofCurves(
      CurveHistory curves, @Nullable History history, Options options) {
    if (options.isLognormal()) {
      throw options.refusal("model", "Curves give a mean-reverting model. Leave this out.");
    } else if (history == null && Boolean.TRUE.equals(options.given().spikes())) {
      throw options.refusal("spikes", "Futures do not show spikes. Give a spot history too.");
    }
    FuturesFit futures = FuturesFit.of(curves, options);
    SpotFit spot = history == null ? null : SpotFit.beside(futures, history, options);
    CalibrationJson answer = CalibrationReport.of(spot, futures, options);
    return history == null ? answer : withShape(answer, history, options);
  }

  /** The shape is of the whole history, with the weekends that a fit beside curves leaves out. */
  private static CalibrationJson withShape(
      CalibrationJson answer, History history, Options options) {
    return answer.toBuilder().shape(HistoryShape.of(history, options)).build();
  }
}
