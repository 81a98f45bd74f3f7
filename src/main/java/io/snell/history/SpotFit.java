package io.snell.history;

import io.snell.api.SkippedRowsJson;
import io.snell.history.curves.ImpliedSpot;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.fit.Spacing;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A history of spot prices, and the fit of each of its columns.
 *
 * @param history the prices that were used
 */
record SpotFit(History history, Spacing spacing, List<ColumnFit> columns) {
  private static final int FEWEST_PRICES = 30;
  private static final long DAY = 86_400;

  /** Fits a whole model to each column, or throws a {@link Refusal}. */
  static SpotFit of(History history, Options options) {
    Spacing spacing = new Spacing(history.instants(), history.clock());
    Part part = options.isLognormal() ? Part.ASSET : Part.PRICE;
    List<ColumnFit> columns = new ArrayList<>();
    for (int column = 0; column < history.columns().size(); column++) {
      double[] values = onScale(history, column, options);
      columns.add(ColumnFit.of(history, column, part, values, spacing, options));
    }
    return new SpotFit(history, spacing, columns);
  }

  /** Fits a fast factor and spikes to the spot's distance from the curves, on their trade dates. */
  static SpotFit beside(FuturesFit futures, History whole, Options options) {
    ImpliedSpot implied = futures.fit().impliedSpot();
    History history = onTradeDates(whole, implied);
    if (history.size() < FEWEST_PRICES) {
      History front = futures.front();
      throw Refusal.field(
          "",
          "Only %s spot prices are on trade dates of the curves, and a fit needs %s. The spot runs from %s to %s, and the curves from %s to %s."
              .formatted(
                  history.size(),
                  FEWEST_PRICES,
                  whole.label(0),
                  whole.label(whole.size() - 1),
                  front.label(0),
                  front.label(front.size() - 1)));
    }
    long[] days = Arrays.stream(history.clock()).map(time -> Math.floorDiv(time, DAY)).toArray();
    ImpliedSpot.Distances distances = implied.distances(days, onScale(history, 0, options));
    if (distances.lag() > 0) {
      history
          .notes()
          .add(
              "The spot follows %s%% of a move in the futures only on the next trade date, as it does if it is fixed before they settle. That lag was not counted as a distance."
                  .formatted(Math.round(100 * distances.lag())));
    }
    Spacing spacing = new Spacing(history.instants(), history.clock());
    ColumnFit fit = ColumnFit.of(history, 0, Part.DISTANCE, distances.values(), spacing, options);
    return new SpotFit(history, spacing, List.of(fit));
  }

  private static double[] onScale(History history, int column, Options options) {
    return Arrays.stream(history.prices()[column]).map(options.scale()::fromPrice).toArray();
  }

  private static History onTradeDates(History whole, ImpliedSpot implied) {
    long[] clock = whole.clock();
    int[] kept =
        IntStream.range(0, whole.size())
            .filter(i -> implied.covers(Math.floorDiv(clock[i], DAY)))
            .toArray();
    List<SkippedRowsJson> skipped = new ArrayList<>(whole.skipped());
    if (kept.length < whole.size()) {
      int first =
          IntStream.range(0, kept.length).filter(i -> kept[i] != i).findFirst().orElse(kept.length);
      skipped.add(
          SkippedRowsJson.builder()
              .reason("no curve on that day")
              .rows(whole.size() - kept.length)
              .first(whole.label(first))
              .build());
    }
    return new History(
        Arrays.stream(kept).mapToLong(i -> whole.instants()[i]).toArray(),
        Arrays.stream(kept).mapToLong(i -> clock[i]).toArray(),
        whole.zone(),
        whole.columns(),
        new double[][] {Arrays.stream(kept).mapToDouble(i -> whole.prices()[0][i]).toArray()},
        skipped,
        new ArrayList<>(whole.notes()));
  }

  ColumnFit first() {
    return columns.get(0);
  }
}
