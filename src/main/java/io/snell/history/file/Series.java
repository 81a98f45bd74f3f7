package io.snell.history.file;

import io.snell.api.FittedScaleJson;
import io.snell.engine.market.Scale;
import io.snell.request.dated.DatedRows;
import io.snell.request.dated.DatedRows.Row;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.text.Moment;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places rows in time, keeps those in the window that have prices, and checks them. */
final class Series {
  private final DatedRows table;
  private final Options options;
  private final PriceSource source;
  private final boolean timed;
  private final ZoneId zone;

  private Series(DatedRows table, Options options, PriceSource source) {
    this.table = table;
    this.options = options;
    this.source = source;
    timed = !table.rows().stream().allMatch(row -> row.when().start().isMidnight());
    zone = timed ? Objects.requireNonNullElse(table.zone(), ZoneOffset.UTC) : ZoneOffset.UTC;
  }

  /** Refuses several columns for a model that cannot take them. */
  static void requireColumns(int columns, Options options) {
    if (columns > 1 && Boolean.TRUE.equals(options.given().spikes())) {
      throw options.refusal("spikes", "Jumps can be fitted to a single asset only.");
    }
  }

  /** Returns the history, or throws a {@link Refusal}. */
  static History of(DatedRows table, Options options, PriceSource source) {
    Series series = new Series(table, options, source);
    if (source.isOpen()) {
      series.findFurtherNeeds();
      throw source.needs();
    }
    return series.history(series.used());
  }

  /** Returns each column's own history, of the rows in which it has a new price. */
  static List<NamedHistory> ofEach(DatedRows table, Options options, PriceSource source) {
    if (source.isOpen()) {
      throw source.needs();
    }
    List<String> names = PriceNames.of(table.headings(), options);
    return IntStream.range(0, names.size())
        .mapToObj(
            c ->
                NamedHistory.naming(
                    names.get(c),
                    () -> ofColumn(table, c, names.get(c), options, source.forColumn())))
        .toList();
  }

  private static NamedHistory ofColumn(
      DatedRows table, int column, String name, Options options, PriceSource source) {
    DatedRows alone = alone(table, column);
    List<Placed> placed = Filler.without(new Series(alone, options, source).used(), source);
    List<FittedScaleJson> scales = options.given().scales();
    FittedScaleJson scale = scales == null ? options.given().scale() : scales.get(column);
    Optional<Placed> low = placed.stream().filter(row -> row.prices()[0] <= 0).findFirst();
    if (scale == null && low.isPresent()) {
      scale = FittedScaleJson.ARITHMETIC;
      source.note(
          "The price is %s at %s, so it was fitted on the arithmetic scale."
              .formatted(Faults.plain(low.get().prices()[0]), source.place(low.get().row())),
          "");
    }
    Options own = options.onScale(Objects.requireNonNullElse(scale, FittedScaleJson.LOG));
    return new NamedHistory(name, new Series(alone, own, source).history(placed), own);
  }

  private static DatedRows alone(DatedRows table, int column) {
    return new DatedRows(
        List.of(table.headings().get(column)),
        table.rows().stream()
            .map(
                row ->
                    new Row(
                        row.date(), row.when(), row.first(), new double[] {row.values()[column]}))
            .toList(),
        table.zone());
  }

  private List<Placed> used() {
    return Zeros.withoutHolidays(withoutRepeats(place(table.rows())), source);
  }

  private History history(List<Placed> placed) {
    double[][] prices = new double[table.headings().size()][];
    Arrays.setAll(prices, c -> placed.stream().mapToDouble(p -> p.prices()[c]).toArray());
    History history =
        new History(
            placed.stream().mapToLong(Placed::instant).toArray(),
            placed.stream().mapToLong(Placed::clock).toArray(),
            timed ? zone : null,
            table.headings().stream().map(Faults::brief).toList(),
            prices,
            source.skipped(),
            source.notes());
    check(history, placed);
    return history;
  }

  /** Tries each column that may be chosen, so that one refusal can name all that is needed. */
  private void findFurtherNeeds() {
    for (int column = 0; column < table.headings().size() && options.isForFit(); column++) {
      int c = column;
      Zeros.withoutHolidays(place(alone(table, c).rows()), source).stream()
          .filter(row -> row.prices()[0] <= 0 && options.scale() == Scale.LOG)
          .findFirst()
          .ifPresent(
              row ->
                  source.unmet(
                      "scale",
                      "Must be arithmetic for prices that reach 0, such as %s under %s at %s."
                          .formatted(
                              Faults.plain(row.prices()[0]),
                              Cell.quote(table.headings().get(c)),
                              source.place(row.row()))));
    }
    int count = table.rows().size();
    boolean isOneDay =
        table.rows().stream().map(row -> row.when().start().date()).distinct().count() == 1;
    if (timed && isOneDay && count < FileLimits.FEWEST_PRICES && options.isForFit()) {
      source.unmet(
          "history",
          "Is too short as well: it has one day's %s prices, and needs at least %s."
              .formatted(count, FileLimits.FEWEST_PRICES));
    }
  }

  private List<Placed> place(List<Row> rows) {
    List<Placed> placed = new ArrayList<>();
    for (Row row : rows) {
      Placed place = locate(row);
      int line = row.first().line();
      LocalDate day = place == null ? row.when().start().date() : place.day();
      if (!options.isInWindow(day)) {
        source.skip(line, History.OUTSIDE_THE_WINDOW);
      } else if (Arrays.stream(row.values()).anyMatch(Double::isNaN)) {
        source.skip(line, "no price");
      } else if (place == null) {
        source.skip(line, "a time that the clocks skipped in " + zone);
      } else {
        placed.add(place);
      }
    }
    placed.sort(Comparator.comparingLong(Placed::instant));
    return placed;
  }

  /** Returns null for a local time that never was. */
  private @Nullable Placed locate(Row row) {
    Moment moment = row.when().start();
    List<Instant> instants = (timed ? moment : Moment.of(moment.date())).instants(zone);
    if (instants.isEmpty()) {
      return null;
    }
    Instant instant = instants.get(0);
    LocalDateTime clock =
        table.zone() == null ? moment.local() : LocalDateTime.ofInstant(instant, zone);
    return new Placed(
        instant.getEpochSecond(),
        clock.toEpochSecond(ZoneOffset.UTC),
        row.first().line(),
        row.values());
  }

  private List<Placed> withoutRepeats(List<Placed> all) {
    List<Placed> kept = new ArrayList<>();
    for (Placed next : all) {
      Placed last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null || last.instant() != next.instant()) {
        kept.add(next);
      } else if (Arrays.equals(last.prices(), next.prices())) {
        source.skip(next.row(), "the same time and price as another row");
      } else {
        throw source.refusal(
            next.row(),
            "There are two prices for %s; the other is at %s. Keep one, or choose one series with where.%s"
                .formatted(
                    timed ? next.time() : next.day(),
                    source.place(last.row()),
                    timed ? " If the clocks went back then, set timeZone to their zone." : ""));
      }
    }
    return kept;
  }

  private void check(History history, List<Placed> placed) {
    boolean mustBePositive = options.isForFit() && options.scale() == Scale.LOG;
    for (int i = 0; i < placed.size(); i++) {
      for (double price : placed.get(i).prices()) {
        boolean tooLarge = Math.abs(price) > FileLimits.LARGEST_PRICE;
        if (tooLarge || (price <= 0 && mustBePositive)) {
          throw source.refusal(
              placed.get(i).row(),
              "The price on %s is %s, %s"
                  .formatted(history.label(i), Faults.plain(price), whyNot(tooLarge)));
        }
      }
    }
    int fewest = options.isForFit() ? FileLimits.FEWEST_PRICES : 1;
    if (history.size() < fewest) {
      String skipped =
          history.skipped().stream()
              .map(rows -> " Rows skipped: " + rows.rows() + " (" + rows.reason() + ").")
              .collect(Collectors.joining());
      throw source.refusal(
          "The history is too short: it has %s prices, and needs at least %s.%s"
              .formatted(history.size(), fewest, skipped));
    }
  }

  private String whyNot(boolean tooLarge) {
    if (tooLarge) {
      return "which is over the limit of a million million.";
    }
    return "but prices on the log scale are above 0. Set "
        + options.name("scale")
        + " to arithmetic"
        + (options.isLognormal() ? " and model to meanReverting" : "")
        + ", or use from and to to leave that date out.";
  }
}
