package io.snell.history.file;

import io.snell.api.HistoryPointJson;
import io.snell.request.dated.DatedRows;
import io.snell.request.dated.DatedTable;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.table.TableLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a history that is given as a list of points. */
public final class PriceList {
  private PriceList() {}

  /** Returns the history, or throws a {@link Refusal}. */
  public static History read(List<HistoryPointJson> points, Options options) {
    PriceSource source = source(options);
    return Series.of(rows(points, options, source), options, source);
  }

  /** Reads each of the points' prices as a history of its own. */
  public static List<NamedHistory> readEach(List<HistoryPointJson> points, Options options) {
    PriceSource source = source(options);
    return Series.ofEach(rows(points, options, source), options, source);
  }

  /** Returns how many prices the first point with any has. */
  public static int width(List<HistoryPointJson> points) {
    return points.stream()
        .mapToInt(p -> p.prices() != null ? p.prices().size() : p.price() == null ? 0 : 1)
        .filter(count -> count > 0)
        .findFirst()
        .orElse(0);
  }

  private static PriceSource source(Options options) {
    return PriceSource.ofList(options.pointer("history"), row -> "/" + row, options);
  }

  private static DatedRows rows(
      List<HistoryPointJson> points, Options options, PriceSource source) {
    if (options.given().column() != null) {
      throw options.refusal("column", "Is for a file. A list of points has no columns to choose.");
    } else if (options.given().where() != null) {
      throw options.refusal("where", "Is for a file. A list of points has no rows to choose.");
    }
    List<Cell> dates = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    int columns = 0;
    for (int i = 0; i < points.size(); i++) {
      HistoryPointJson point = points.get(i);
      if (point.price() != null && point.prices() != null) {
        throw source.refusal(i, "Give either price or prices, not both.");
      }
      double[] prices = {};
      if (point.price() != null || point.prices() != null) {
        prices =
            point.prices() == null ? new double[] {point.price()} : Numbers.array(point.prices());
        if (columns > 0 && prices.length != columns) {
          throw source.refusal(
              i, "Has " + prices.length + " prices, where earlier points have " + columns + ".");
        }
        columns = prices.length;
      }
      TableLimits.requireCount((i + 1L) * columns);
      dates.add(new Cell(point.date(), i, 0));
      rows.add(prices);
    }
    Series.requireColumns(columns, options);
    List<String> names =
        columns > 1
            ? IntStream.range(0, columns).mapToObj(column -> "prices/" + column).toList()
            : List.of("price");
    double[] values = new double[rows.size() * names.size()];
    Arrays.fill(values, Double.NaN);
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(rows.get(i), 0, values, i * names.size(), rows.get(i).length);
    }
    return DatedTable.read(dates, names, values, options.wishes(), source)
        .orElseThrow(source::needs);
  }
}
