package io.snell.history.quotes;

import io.snell.api.CalibrationRequestJson;
import io.snell.api.ExpiryJson;
import io.snell.history.file.Options;
import io.snell.history.file.PriceSource;
import io.snell.request.dated.ContractTable;
import io.snell.request.dated.Meaning;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.table.Table;
import io.snell.request.table.TableLimits;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Periods;
import io.snell.request.text.TextCells;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The last trade date of each delivery period. */
public final class Expiries {
  private static final String FORM =
      "The expiries need a period and its last trade date in each row, as in 2027-01,2026-12-29.";

  /** Two months' contracts expire at least this many days apart. */
  private static final int SHORTEST_ROLL = 24;

  private final Map<DeliveryPeriod, LocalDate> lastTrades = new HashMap<>();
  private final NavigableMap<YearMonth, LocalDate> byMonth = new TreeMap<>();
  private final NavigableMap<LocalDate, YearMonth> byLastTrade = new TreeMap<>();

  private Expiries() {}

  /** Reads a list that its schema has checked, or throws a {@link Refusal}. */
  public static Expiries of(List<ExpiryJson> list) {
    Expiries expiries = new Expiries();
    for (int i = 0; i < list.size(); i++) {
      String at = "/expiries/" + i;
      DeliveryPeriod period = Periods.read(list.get(i).period()).orElseThrow();
      expiries.add(period, list.get(i).lastTrade(), detail -> Refusal.field(at, detail));
    }
    return expiries;
  }

  /** Reads a file with a period and a date in each row, or throws a {@link Refusal}. */
  public static Expiries of(Table file, Options options) {
    Options shared = options.forCurves(CalibrationRequestJson.builder().build(), false);
    PriceSource source = PriceSource.ofFile(file.pointer(), "the expiries", shared);
    ContractTable table = source.contracts(file, FORM);
    ContractColumns columns = new ContractColumns(table);
    List<Integer> dated = columns.days();
    int lastTrade =
        Stream.concat(
                dated.stream().filter(column -> columns.says(column, Meaning.EXPIRY)),
                dated.stream().filter(column -> !columns.hasFirstDays(column)))
            .findFirst()
            .orElseThrow(() -> file.refusal(FORM));
    int delivery =
        Stream.concat(columns.periods().stream(), dated.stream().filter(columns::hasFirstDays))
            .filter(column -> column != lastTrade)
            .findFirst()
            .orElseThrow(() -> file.refusal(FORM));
    List<List<String>> contracts = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    table.read(
        row -> {
          if (TextCells.hasDigit(row.cell(lastTrade))) {
            contracts.add(List.of(row.cell(delivery)));
            cells.add(file.cell(row, lastTrade));
            TableLimits.requireCount(cells.size());
          }
          return true;
        });
    List<LocalDate> days =
        table.days(cells).filter(read -> !source.isOpen()).orElseThrow(source::needs);
    Deliveries periods = Deliveries.of(contracts);
    Expiries expiries = new Expiries();
    for (int i = 0; i < cells.size(); i++) {
      int line = cells.get(i).line();
      List<String> contract = contracts.get(i);
      DeliveryPeriod period =
          periods
              .named(contract, days.get(i))
              .orElseThrow(
                  () -> source.refusal(line, Cell.quote(contract.get(0)) + " is not a period."));
      expiries.add(period, days.get(i), detail -> source.refusal(line, detail));
    }
    return expiries;
  }

  private void add(DeliveryPeriod period, LocalDate lastTrade, Function<String, Refusal> refusal) {
    LocalDate other = lastTrades.put(period, lastTrade);
    if (other != null && !other.equals(lastTrade)) {
      throw refusal.apply("%s also expires on %s. Keep one.".formatted(period, other));
    } else if (lastTrade.isAfter(period.last().plusMonths(1))
        || lastTrade.isBefore(period.first().minusMonths(3))) {
      throw refusal.apply("%s is too far from %s to be its expiry.".formatted(lastTrade, period));
    }
    YearMonth month = YearMonth.from(period.first());
    if (period.equals(period(month))) {
      Map.Entry<YearMonth, LocalDate> before = byMonth.lowerEntry(month);
      Map.Entry<YearMonth, LocalDate> after = byMonth.higherEntry(month);
      if ((before != null && !before.getValue().isBefore(lastTrade))
          || (after != null && !after.getValue().isAfter(lastTrade))) {
        throw refusal.apply(
            "%s expires on %s, but the months must expire in order.".formatted(period, lastTrade));
      }
      byMonth.put(month, lastTrade);
      byLastTrade.put(lastTrade, month);
    }
  }

  static DeliveryPeriod period(YearMonth month) {
    return new DeliveryPeriod(month.atDay(1), month.atEndOfMonth());
  }

  boolean hasExpired(DeliveryPeriod period, LocalDate date) {
    return date.isAfter(lastTrades.getOrDefault(period, LocalDate.MAX));
  }

  /** Returns the first nearby month on a date, unless it could be one that is not listed. */
  Optional<YearMonth> firstNearby(LocalDate date) {
    return Optional.ofNullable(byLastTrade.ceilingEntry(date))
        .filter(
            next ->
                byMonth.containsKey(next.getValue().minusMonths(1))
                    || next.getKey().isBefore(date.plusDays(SHORTEST_ROLL)))
        .map(Map.Entry::getValue);
  }
}
