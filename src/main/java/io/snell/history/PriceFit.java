package io.snell.history;

import io.snell.api.MeanRevertingModelJson;
import io.snell.api.NamedPriceJson;
import io.snell.history.file.NamedHistory;
import io.snell.history.file.Options;
import io.snell.history.fit.Fitted;

/**
 * One of several prices, fitted as if it were alone.
 *
 * @param options those of the calibration, with this price's scale
 */
record PriceFit(String name, Options options, SpotFit spot, FittedModels alone) {
  /** Fits a price, or throws a refusal that names it. */
  static PriceFit of(NamedHistory price) {
    Options options = price.options();
    return NamedHistory.naming(
        price.name(),
        () -> {
          SpotFit spot = SpotFit.of(price.history(), options);
          FittedModels alone =
              new FittedModels(spot.columns(), null, price.history(), options.scale());
          EstimatedAmbiguity.requirePriceable(alone.model());
          return new PriceFit(price.name(), options, spot, alone);
        });
  }

  ColumnFit column() {
    return spot.first();
  }

  int factors() {
    return column().chosen().form().factors();
  }

  /** Returns its entry in a model, with the factors of a variant of its fit. */
  NamedPriceJson entry(Fitted variant) {
    MeanRevertingModelJson model = alone.meanReverting(chosen -> variant);
    return NamedPriceJson.builder()
        .name(name)
        .factors(model.factors())
        .spikes(model.spikes())
        .spot(model.spot())
        .scale(model.scale())
        .build();
  }
}
