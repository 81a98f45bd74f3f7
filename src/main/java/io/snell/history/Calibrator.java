package io.snell.history;

import io.snell.api.AmbiguityJson;
import io.snell.api.CalibrationJson;
import io.snell.api.CalibrationRequestJson;
import io.snell.api.HistoryPointJson;
import io.snell.api.ModelJson;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.file.PriceFile;
import io.snell.history.file.PriceList;
import io.snell.history.fit.Spacing;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Refusal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits a model and its ambiguity to a price history, on the caller's thread. Whatever the user must
 * change is thrown as a {@link Refusal}.
 */
public final class Calibrator {
  private static final BodyReader<CalibrationRequestJson> BODIES =
      new BodyReader<>(CalibrationRequestJson.class, (request, faults) -> {});

  /** A tree of JSON takes far more memory than the rows of a file. */
  private static final int MOST_JSON_BYTES = 8 << 20;

  private Calibrator() {}

  /**
   * Calibrates to a price file, which is text or a workbook.
   *
   * @param declared the encoding that the sender named, if any
   * @param parameters the values of each option, as written
   */
  public static CalibrationJson ofFile(
      byte[] file, @Nullable Charset declared, Map<String, List<String>> parameters) {
    Options options = Options.of(parameters, null);
    return calibrate(PriceFile.read(file, declared, options), options);
  }

  /** Calibrates to a JSON body, which has a history and may have options of its own. */
  public static CalibrationJson ofJson(
      byte[] body, @Nullable Charset declared, Map<String, List<String>> parameters) {
    if (body.length > MOST_JSON_BYTES) {
      throw Refusal.tooLarge("JSON is limited to 8 MiB. Send a longer history as a CSV file.");
    }
    CalibrationRequestJson request = BODIES.read(body, declared);
    Options options = Options.of(parameters, request);
    List<HistoryPointJson> points = request.history();
    String csv = request.csv();
    if (points != null && csv == null) {
      return calibrate(PriceList.read(points, options), options);
    } else if (points == null && csv != null) {
      return calibrate(PriceFile.read(csv, "/csv", options), options);
    }
    throw Refusal.field("/history", "Give the prices by exactly one of history and csv.");
  }

  private static CalibrationJson calibrate(History history, Options options) {
    Spacing spacing = new Spacing(history.instants(), history.clock());
    List<ColumnFit> columns =
        IntStream.range(0, history.columns().size())
            .mapToObj(column -> ColumnFit.of(history, column, spacing, options))
            .toList();
    ColumnFit first = columns.get(0);
    FittedModels fitted = new FittedModels(columns);
    ModelJson model = fitted.model(options.scale());
    List<String> warnings = Cautions.of(history, spacing, columns);
    double standardErrors = Objects.requireNonNullElse(options.given().standardErrors(), 1.0);
    AmbiguityJson ambiguity = EstimatedAmbiguity.around(model, first.chosen(), spacing.years(), standardErrors, warnings);
    return CalibrationJson.builder()
        .model(model)
        .ambiguity(ambiguity)
        .history(CalibrationReport.history(history, spacing.years(), first))
        .parameters(fitted.parameters())
        .models(columns.stream().flatMap(CalibrationReport::models).toList())
        .spikes(CalibrationReport.spikes(history, first))
        .diagnostics(columns.stream().map(CalibrationReport::diagnostics).toList())
        .series(
            Boolean.TRUE.equals(options.given().series())
                ? columns.stream().map(column -> CalibrationReport.series(history, column)).toList()
                : null)
        .warnings(warnings)
        .build();
  }
}
