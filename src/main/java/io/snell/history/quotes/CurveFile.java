package io.snell.history.quotes;

import io.snell.api.LoadBlockJson;
import io.snell.engine.market.Scale;
import io.snell.history.file.Options;
import io.snell.history.file.PriceSource;
import io.snell.request.dated.ContractTable;
import io.snell.request.dated.ContractTable.Price;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.table.Table;
import io.snell.request.text.DateOrder;
import io.snell.request.text.QuotedPeriod;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a file of curves, and ties each of its prices to a delivery period. */
public final class CurveFile {
  private static final String LAYOUTS =
      "A file of curves has a trade date, a delivery period and a price in each row, as in"
          + " 2026-12-01,Jan-27,31.2. Or it has the trade dates down one column, and a column for"
          + " each period or nearby month, headed Jan-27 or M1 and so on.";

  private static final String NEEDS_EXPIRIES =
      "Is needed, because the curves are by nearby month. Give each month's last trade date, so"
          + " that a roll is not taken for a move.";

  private final ContractTable table;
  private final CurveLayout layout;
  private final Options options;
  private final PriceSource source;

  private CurveFile(Table file, String pointer, Options options) {
    this.options = options;
    source = PriceSource.ofFile(pointer, "the curves", options);
    source.requireOneSheet(file);
    table = source.contracts(file, LAYOUTS);
    layout =
        LayoutSearch.find(table, options.wishes().columns(), source)
            .orElseThrow(() -> source.isOpen() ? source.needs() : file.refusal(LAYOUTS));
  }

  /**
   * Whether a table clearly has prices for named periods that are still to come.
   *
   * @param options those {@linkplain Options#forCurves for curves}
   */
  public static boolean hasCurves(Table table, Options options) {
    try {
      CurveFile file = new CurveFile(table, "", options);
      return !file.layout.nearby() && file.looksForward();
    } catch (Refusal noCurves) {
      return false;
    }
  }

  /** Whether a table has columns or rows that may be numbered nearby months. */
  public static boolean hasNearbyMonths(Table table, Options options) {
    try {
      return new CurveFile(table, "", options).layout.nearby();
    } catch (Refusal noCurves) {
      return false;
    }
  }

  /** Whether most of the first rows name a period that is still to come. */
  private boolean looksForward() {
    List<TextRow> rows = table.sample();
    Deliveries periods =
        Deliveries.of(rows.stream().flatMap(row -> layout.contracts(row).stream()).toList());
    Predicate<TextRow> forward =
        row ->
            Arrays.stream(DateOrder.values())
                .flatMap(order -> TextCells.day(row.cell(layout.dates()), order).stream())
                .anyMatch(
                    trade ->
                        layout.contracts(row).stream()
                            .flatMap(contract -> periods.named(contract, trade.date()).stream())
                            .anyMatch(period -> Quotes.isForward(trade.date(), period)));
    return 2 * rows.stream().filter(forward).count() > rows.size();
  }

  /**
   * Returns the curves in a table, or throws a {@link Refusal}.
   *
   * @param pointer where the table is in the body
   * @param options those {@linkplain Options#forCurves for curves}
   */
  public static CurveHistory read(
      Table table, String pointer, @Nullable Expiries expiries, Options options) {
    CurveFile file = new CurveFile(table, pointer, options);
    List<Price> prices = file.layout.prices(file.table, file.source);
    file.requireOptions(prices, expiries != null);
    Quotes quotes = new Quotes(options, file.source, expiries);
    if (file.layout.nearby() && expiries != null) {
      file.addNearby(prices, new NearbyMonths(expiries, quotes, options, file.source));
    } else {
      file.addNamed(prices, quotes);
    }
    return quotes.curves();
  }

  /** One refusal names all that is needed. */
  private void requireOptions(List<Price> prices, boolean hasExpiries) {
    if (layout.nearby() && !hasExpiries) {
      if (!source.isOpen()) {
        throw Refusal.field("/expiries", NEEDS_EXPIRIES);
      }
      source.unmet("expiries", NEEDS_EXPIRIES);
    }
    if (!source.isOpen()) {
      return;
    }
    Optional<Price> negative =
        prices.stream().filter(at -> at.value() < 0 && options.isInWindow(at.date())).findFirst();
    if (negative.isPresent() && options.scale() == Scale.LOG) {
      source.unmet(
          "scale",
          "Must be arithmetic for prices below 0, as at line " + negative.get().line() + ".");
    }
    throw source.needs();
  }

  private void addNamed(List<Price> prices, Quotes quotes) {
    Deliveries periods = Deliveries.of(prices.stream().map(Price::contract).toList());
    String remedy = remedy();
    Map<List<String>, LoadBlockJson> blocks = new HashMap<>();
    for (Price price : prices) {
      LoadBlockJson block =
          blocks.computeIfAbsent(
              price.contract(),
              cells -> QuotedPeriod.blockIn(String.join(" ", cells)).orElse(LoadBlockJson.BASE));
      periods
          .named(price.contract(), price.date())
          .ifPresentOrElse(
              period ->
                  quotes.add(
                      price.line(),
                      price.date(),
                      new QuotedPeriod(period, block),
                      price.value(),
                      remedy),
              () -> source.skip(price.line(), "no delivery period that can be read"));
    }
  }

  private void addNearby(List<Price> prices, NearbyMonths months) {
    Map<String, Integer> numbers = new HashMap<>();
    for (Price price : prices) {
      String name = price.contract().get(0);
      int number = numbers.computeIfAbsent(name, NearbyMonths::number);
      if (number < 0) {
        source.skip(price.line(), "no number of a nearby month");
      } else if (!months.add(price, number)) {
        throw source.refusal(
            price.line(),
            "There are two prices for %s on %s. %s"
                .formatted(Cell.quote(name), price.date(), remedy()));
      }
    }
    months.finish();
  }

  private String remedy() {
    return "Keep one. If the file has several products, choose their rows with %s, or give as %s a text that only the wanted headings have."
        .formatted(options.name("where"), options.name("column"));
  }
}
