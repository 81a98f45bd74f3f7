package io.snell.history.file;

import io.snell.api.HistoryPointJson;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a history that is given as a list of points. */
public final class PriceList {
  private PriceList() {}

  /** Returns the history, or throws a {@link Refusal}. */
  public static History read(List<HistoryPointJson> points, Options options) {
    PriceSource source = new PriceSource(PriceSource.POINTS);
    if (options.given().column() != null) {
      throw options.refusal("column", "Is for a file. A list of points has no columns to choose.");
    }
    List<Entry> entries = new ArrayList<>();
    int columns = 0;
    for (int i = 0; i < points.size(); i++) {
      HistoryPointJson point = points.get(i);
      if (point.price() != null && point.prices() != null) {
        throw source.refusal(i, "Give either price or prices, not both.");
      }
      double[] prices = {Double.NaN};
      if (point.price() != null || point.prices() != null) {
        prices =
            point.prices() == null ? new double[] {point.price()} : Numbers.array(point.prices());
        if (columns > 0 && prices.length != columns) {
          throw source.refusal(
              i, "Has " + prices.length + " prices, where earlier points have " + columns + ".");
        }
        columns = prices.length;
      }
      FileLimits.requireCount((i + 1L) * columns);
      entries.add(new Entry(i, point.date(), Entry.NO_HOUR, prices));
    }
    Series.requireColumns(columns, options);
    List<String> names =
        columns > 1
            ? IntStream.range(0, columns).mapToObj(column -> "prices/" + column).toList()
            : List.of("price");
    return Series.of(entries, names, options, source);
  }
}
