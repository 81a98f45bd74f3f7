package io.snell.history;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.AmbiguityJson;
import io.snell.api.CalibrationJson;
import io.snell.api.ComparedModelJson;
import io.snell.api.FittedParameterJson;
import io.snell.api.FittedPriceJson;
import io.snell.api.FoundSpikeJson;
import io.snell.api.HistorySummaryJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.history.EstimatedAmbiguity.Evidence;
import io.snell.history.file.History;
import io.snell.history.file.NamedHistory;
import io.snell.history.file.Options;
import io.snell.history.fit.Fitted;
import io.snell.request.fields.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Fits a mean-reverting model with several prices, and writes the answer. */
final class SeveralPrices {
  private static final List<String> OF_A_PLANT = List.of("power", "fuel", "carbon");

  private final List<PriceFit> prices;
  private final FactorCorrelations correlations;

  private SeveralPrices(List<NamedHistory> histories) {
    prices = histories.stream().map(PriceFit::of).toList();
    correlations = new FactorCorrelations(prices);
  }

  static CalibrationJson of(List<NamedHistory> histories, Options options) {
    return new SeveralPrices(histories).answer(options);
  }

  private CalibrationJson answer(Options options) {
    ModelJson model = model(fit -> fit);
    List<String> warnings = warnings(options);
    AmbiguityJson ambiguity =
        EstimatedAmbiguity.around(
            model,
            prices.stream()
                .map(
                    price ->
                        new Evidence(
                            price.name() + ": ",
                            price.column().chosen(),
                            price.spot().spacing().years()))
                .toList(),
            requireNonNullElse(options.given().standardErrors(), 1.0),
            warnings);
    List<History> histories = prices.stream().map(price -> price.spot().history()).toList();
    List<ColumnFit> columns = prices.stream().map(PriceFit::column).toList();
    List<ComparedModelJson> models = new ArrayList<>();
    columns.forEach(
        c -> models.addAll(CalibrationReport.models(c.heading(), c.part(), c.comparison())));
    return CalibrationJson.builder()
        .model(model)
        .ambiguity(ambiguity)
        .alternatives(Alternatives.of(this::model, this::onHalf, ambiguity, histories))
        .history(
            summary(prices.get(0)).toBuilder()
                .columns(columns.stream().map(ColumnFit::heading).toList())
                .build())
        .prices(prices.stream().map(SeveralPrices::described).toList())
        .parameters(parameters())
        .models(models)
        .spikes(prices.stream().flatMap(price -> spikes(price).stream()).toList())
        .diagnostics(
            columns.stream()
                .map(c -> CalibrationReport.diagnostics(c.heading(), c.summary()))
                .toList())
        .series(
            Boolean.TRUE.equals(options.given().series())
                ? histories.stream().map(history -> CalibrationReport.series(history, 0)).toList()
                : null)
        .warnings(warnings)
        .build();
  }

  private ModelJson model(UnaryOperator<Fitted> variant) {
    return model(fits(variant), correlations.matrix());
  }

  private ModelJson onHalf(boolean later) {
    List<Fitted> fits = fits(fit -> fit.onHalf(later));
    return model(fits, correlations.onHalf(later, fits));
  }

  private List<Fitted> fits(UnaryOperator<Fitted> variant) {
    return prices.stream().map(price -> variant.apply(price.column().chosen())).toList();
  }

  private ModelJson model(List<Fitted> fits, double[][] correlation) {
    return MeanRevertingModelJson.builder()
        .prices(
            IntStream.range(0, fits.size())
                .mapToObj(i -> prices.get(i).entry(fits.get(i)))
                .toList())
        .correlation(Arrays.stream(correlation).map(Numbers::list).toList())
        .build();
  }

  private static FittedPriceJson described(PriceFit price) {
    return FittedPriceJson.builder()
        .name(price.name())
        .history(summary(price))
        .shape(HistoryShape.of(price.spot().history(), price.options()))
        .build();
  }

  private static HistorySummaryJson summary(PriceFit price) {
    SpotFit spot = price.spot();
    return CalibrationReport.history(
        spot.history(), spot.spacing().years(), price.column().shapes());
  }

  private static List<FoundSpikeJson> spikes(PriceFit price) {
    return CalibrationReport.spikes(price.spot().history(), price.column()).stream()
        .map(spike -> spike.toBuilder().column(price.column().heading()).build())
        .toList();
  }

  private List<FittedParameterJson> parameters() {
    List<FittedParameterJson> parameters = new ArrayList<>();
    for (int i = 0; i < prices.size(); i++) {
      for (FittedParameterJson own : prices.get(i).alone().parameters()) {
        parameters.add(
            own.toBuilder()
                .pointer(own.pointer().replace("/model/", "/model/prices/" + i + "/"))
                .name(own.name() + " of " + prices.get(i).name())
                .build());
      }
    }
    parameters.addAll(correlations.parameters());
    return parameters;
  }

  /**
   * Each warning stands once, after the names of the prices that it is for unless those are all.
   */
  private List<String> warnings(Options options) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (PriceFit price : prices) {
      Cautions cautions = new Cautions();
      cautions.ofSpot(price.spot());
      for (String warning : cautions.finish(price.spot(), null)) {
        names.computeIfAbsent(warning, first -> new ArrayList<>()).add(price.name());
      }
    }
    List<String> warnings = new ArrayList<>();
    names.forEach(
        (warning, of) ->
            warnings.add(
                of.size() == prices.size() ? warning : String.join(", ", of) + ": " + warning));
    warnings.addAll(correlations.warnings());
    if (options.given().name() == null
        && !prices.stream().allMatch(p -> OF_A_PLANT.contains(p.name().toLowerCase(Locale.ROOT)))) {
      warnings.add(
          "The prices are named after their headings. A plant reads those named power, fuel and carbon, so for a plant give the names with name.");
    }
    return warnings;
  }
}
