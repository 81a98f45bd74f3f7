package io.snell.history.quotes;

import io.snell.api.DecimalMarkJson;
import io.snell.history.file.Options;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.table.Table;
import io.snell.request.table.TableLimits;
import io.snell.request.text.DecimalMark;
import io.snell.request.text.Decimals;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a file of curves, and the numbers in them. */
public final class CurveFile {
  private static final int PRICES_THAT_MAY_VOTE = 2000;
  private static final int VOTES_FOR_THE_MARK = 25;

  /** A price that is still text, as the order of its date and its decimal mark are not known. */
  private record Written(int line, String date, String contract, String price) {}

  private final Table table;
  private final Columns columns;
  private final CurveLayout layout;
  private final Selection selection;
  private final Options options;
  private final Quotes quotes;
  private final List<Written> written = new ArrayList<>();

  /** Keeps one copy of each date's and contract's text. */
  private final Map<String, String> texts = new HashMap<>();

  /** Prices in ticks repeat, so each text is read once. */
  private final Map<String, Optional<Double>> prices = new HashMap<>();

  private CurveFile(Table table, Selection selection, Options options, Quotes quotes) {
    this.table = table;
    this.selection = selection;
    this.options = options;
    this.quotes = quotes;
    columns = new Columns(table);
    layout =
        CurveLayout.of(columns, selection, options)
            .orElseThrow(
                () ->
                    table.refusal(
                        "A file of curves has a trade date, a delivery period and a price in each"
                            + " row, as in 2026-12-01,Jan-27,31.2. Or it has the trade dates down one"
                            + " column, and a column for each period or nearby month, headed Jan-27"
                            + " or M1 and so on."));
  }

  /** Whether a table clearly has prices for named periods that are still to come. */
  public static boolean hasCurves(Table table, Selection selection, Options options) {
    Columns columns = new Columns(table);
    try {
      return CurveLayout.of(columns, selection, options)
          .filter(layout -> !layout.nearby() && layout.looksForward(columns))
          .isPresent();
    } catch (Refusal unclear) {
      return false;
    }
  }

  /**
   * Returns the curves in a table, or throws a {@link Refusal}.
   *
   * @param pointer where the table is in the body
   */
  public static CurveHistory read(
      Table table,
      String pointer,
      Selection selection,
      @Nullable Expiries expiries,
      Options options) {
    Quotes quotes = new Quotes(options, pointer, line -> "line " + line, expiries);
    CurveFile file = new CurveFile(table, selection, options, quotes);
    if (file.layout.nearby() && expiries == null) {
      throw Refusal.field(
          "/expiries",
          "Is needed, because the curves are by nearby month. Give each month's last trade date, so"
              + " that a roll is not taken for a move.");
    }
    Predicate<TextRow> selected = selection.rows(file.columns, options);
    table.read(row -> file.take(row, selected));
    if (file.layout.nearby() && expiries != null) {
      file.addNearby(new NearbyMonths(expiries, quotes));
    } else {
      file.addNamed();
    }
    if (!file.layout.unused().isEmpty()) {
      quotes.note(
          "These columns of the curves name no period, and were not read: %s."
              .formatted(file.columns.list(file.layout.unused())));
    }
    return quotes.curves();
  }

  private boolean take(TextRow row, Predicate<TextRow> selected) {
    if (row.line() < columns.firstLine()) {
      return true;
    }
    requireWhole(row);
    String date = row.cell(layout.dateColumn());
    boolean wanted = selected.test(row);
    // A footer such as "Average 2026" starts with a word.
    boolean dated =
        TextCells.hasDigit(date) && (Character.isDigit(date.charAt(0)) || Days.isDay(date));
    layout
        .contracts()
        .forEach(
            (column, contract) -> {
              String price = row.cell(column);
              if (!TextCells.hasDigit(price) || price.startsWith("#")) {
                return;
              } else if (!wanted || !dated) {
                quotes.skip(row.line(), wanted ? "no date" : Quotes.NOT_SELECTED);
              } else {
                written.add(
                    new Written(row.line(), shared(date), shared(contract.apply(row)), price));
                TableLimits.requireCount(written.size());
              }
            });
    return true;
  }

  private void requireWhole(TextRow row) {
    int headed = columns.headings.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    if (table.separator() == Separator.COMMA
        && headed > 0
        && TextCells.isNumber(row.cell(headed))) {
      throw quotes.refusal(
          row.line(),
          "The row has more cells than there are headings. Put numbers that have a comma in quotes,"
              + " or save the file with semicolons.");
    } else if (row.cells().stream().anyMatch(cell -> cell.indexOf('\n') < cell.lastIndexOf('\n'))) {
      throw quotes.refusal(row.line(), "A quote is opened and not closed.");
    }
  }

  private String shared(String text) {
    return texts.computeIfAbsent(text, first -> first);
  }

  private void addNamed() {
    Days days = new Days(written.stream().map(Written::date).toList(), options);
    Deliveries periods = new Deliveries(written.stream().map(Written::contract).toList(), days);
    DecimalMark mark = decimalMark();
    for (Written quote : written) {
      LocalDate date = date(quote, days);
      Optional<DeliveryPeriod> period = periods.of(quote.contract);
      if (period.isPresent()) {
        quotes.add(quote.line, date, period.get(), price(quote, mark), this::remedy);
      } else {
        quotes.skip(quote.line, "no delivery period that can be read");
      }
    }
  }

  private void addNearby(NearbyMonths months) {
    Days days = new Days(written.stream().map(Written::date).toList(), options);
    DecimalMark mark = decimalMark();
    Map<String, Integer> numbers = new HashMap<>();
    for (Written quote : written) {
      LocalDate date = date(quote, days);
      int number = numbers.computeIfAbsent(quote.contract, NearbyMonths::number);
      if (number < 0) {
        quotes.skip(quote.line, "no number of a nearby month");
      } else if (!months.add(quote.line, date, number, price(quote, mark))) {
        throw quotes.refusal(
            quote.line,
            "There are two prices for %s on %s. %s"
                .formatted(Cell.quote(quote.contract), date, remedy(quote.line)));
      }
    }
    months.finish();
  }

  private LocalDate date(Written quote, Days days) {
    return days.of(quote.date, detail -> quotes.refusal(quote.line, detail));
  }

  private double price(Written quote, DecimalMark mark) {
    Optional<Double> price = prices.computeIfAbsent(quote.price, text -> Decimals.read(text, mark));
    if (price.isEmpty()) {
      String cause =
          Decimals.readings(quote.price).isEmpty()
              ? " is not a price. Correct it, or leave the cell empty."
              : " does not have the decimal mark of the other prices.";
      throw quotes.refusal(quote.line, Cell.quote(quote.price) + cause);
    }
    return price.get();
  }

  /** Says how to choose one of several products, by the words in a row that has a second price. */
  private String remedy(int line) {
    List<String> conditions = new ArrayList<>();
    table.read(
        row -> {
          for (int column = 0; row.line() == line && column < row.cells().size(); column++) {
            String cell = row.cell(column);
            if (!cell.isEmpty() && !TextCells.isNumber(cell) && !TextCells.mayBeDate(cell)) {
              conditions.add(Cell.quote(columns.heading(column) + "=" + cell));
            }
          }
          return row.line() < line;
        });
    if (!conditions.isEmpty()) {
      return "If the file has several products, choose one with %s, such as %s. Else keep one."
          .formatted(
              selection.whereOption(),
              conditions.stream().limit(4).collect(Collectors.joining(" or ")));
    }
    return layout.contracts().size() == 1
        ? "Keep one."
        : "Keep one, or give as %s a text that only the wanted headings have."
            .formatted(selection.columnOption());
  }

  /** Takes the mark that most of the first telling prices have, else the one that was given. */
  private DecimalMark decimalMark() {
    int votes =
        written.stream()
            .limit(PRICES_THAT_MAY_VOTE)
            .mapToInt(
                quote ->
                    (Decimals.read(quote.price, DecimalMark.POINT).isPresent() ? 1 : 0)
                        - (Decimals.read(quote.price, DecimalMark.COMMA).isPresent() ? 1 : 0))
            .filter(vote -> vote != 0)
            .limit(VOTES_FOR_THE_MARK)
            .sum();
    DecimalMarkJson given = options.given().decimalMark();
    if (votes != 0 || given != null) {
      return votes > 0 || (votes == 0 && given == DecimalMarkJson.POINT)
          ? DecimalMark.POINT
          : DecimalMark.COMMA;
    }
    // Every price is whole, or like 31.150, whose mark is far likelier to stand before decimals.
    boolean commas = table.separator() == Separator.COMMA;
    Optional<String> marked =
        written.stream().map(Written::price).filter(price -> price.matches(".*[.,].*")).findFirst();
    boolean comma = !commas && marked.filter(price -> price.contains(",")).isPresent();
    if (marked.isPresent() && (!commas || marked.get().contains(","))) {
      quotes.note(
          "The curves' prices such as %s were read with a decimal %s. If that is wrong, set decimalMark."
              .formatted(Cell.quote(marked.get()), comma ? "comma" : "point"));
    }
    return comma ? DecimalMark.COMMA : DecimalMark.POINT;
  }
}
