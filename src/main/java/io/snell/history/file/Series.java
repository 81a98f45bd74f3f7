package io.snell.history.file;

import io.snell.engine.market.Scale;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import io.snell.request.text.Moment;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Places entries in time, keeps those in the window that have prices, and checks them. */
final class Series {
  private static final long DAY = 86_400;

  /** An entry at its instant and on the local clock, both in seconds since 1970. */
  private record Placed(long instant, long clock, Entry entry) {}

  private final Options options;
  private final PriceSource source;
  private final boolean timed;
  private final ZoneId zone;

  /** The local times of doubled hours that have come once. */
  private final Set<LocalDateTime> seenOnce = new HashSet<>();

  private Series(Options options, PriceSource source, boolean timed) {
    this.options = options;
    this.source = source;
    this.timed = timed;
    zone = timed ? Objects.requireNonNullElse(options.zone(), ZoneOffset.UTC) : ZoneOffset.UTC;
  }

  /** Refuses several columns for a model that cannot take them. */
  static void requireColumns(int columns, Options options) {
    if (columns > 1 && !options.isLognormal()) {
      throw options.refusal(
          "model",
          "A mean-reverting model has one price, but %s were given. Choose one, or the model lognormal."
              .formatted(columns));
    } else if (columns > 1 && Boolean.TRUE.equals(options.given().spikes())) {
      throw options.refusal("spikes", "Jumps can be fitted to a single asset only.");
    }
  }

  /** Returns the history, or throws a {@link Refusal}. */
  static History of(
      List<Entry> entries, List<String> columns, Options options, PriceSource source) {
    List<Moment> moments = new DateColumn(entries, options, source).read();
    if (!entries.isEmpty() && entries.get(0).hour() != Entry.NO_HOUR) {
      moments = NumberedHours.add(moments, entries, options, source);
    }
    Series series = new Series(options, source, !moments.stream().allMatch(Moment::isMidnight));
    List<Placed> placed = series.withoutRepeats(series.place(entries, moments));
    double[][] prices = new double[columns.size()][];
    Arrays.setAll(prices, c -> placed.stream().mapToDouble(p -> p.entry.prices()[c]).toArray());
    History history =
        new History(
            placed.stream().mapToLong(Placed::instant).toArray(),
            placed.stream().mapToLong(Placed::clock).toArray(),
            series.timed ? series.zone : null,
            columns.stream().map(Faults::brief).toList(),
            prices,
            source.skipped(),
            source.notes());
    series.check(history, placed);
    return history;
  }

  /** Goes through the rows in order of time, so that a doubled hour's first row is the earlier. */
  private List<Placed> place(List<Entry> entries, List<Moment> moments) {
    int count = entries.size();
    boolean newestFirst =
        count > 0 && moments.get(0).local().isAfter(moments.get(count - 1).local());
    List<Placed> placed = new ArrayList<>();
    for (int step = 0; step < count; step++) {
      int i = newestFirst ? count - 1 - step : step;
      Entry entry = entries.get(i);
      Placed place = locate(entry, moments.get(i));
      LocalDate day =
          place == null
              ? moments.get(i).date()
              : LocalDate.ofEpochDay(Math.floorDiv(place.clock, DAY));
      if (!options.isInWindow(day)) {
        source.skip(entry.row(), History.OUTSIDE_THE_WINDOW);
      } else if (Arrays.stream(entry.prices()).anyMatch(Double::isNaN)) {
        source.skip(entry.row(), "no price");
      } else if (place == null) {
        source.skip(entry.row(), "a time that the clocks skipped in " + zone);
      } else {
        placed.add(place);
      }
    }
    placed.sort(Comparator.comparingLong(Placed::instant));
    return placed;
  }

  /** Returns null for a local time that never was. */
  private @Nullable Placed locate(Entry entry, Moment moment) {
    LocalDateTime local = moment.local();
    List<Instant> instants = (timed ? moment : Moment.of(moment.date())).instants(zone);
    if (instants.isEmpty()) {
      return null;
    }
    Instant instant = instants.get(instants.size() > 1 && !seenOnce.add(local) ? 1 : 0);
    LocalDateTime clock = options.zone() == null ? local : LocalDateTime.ofInstant(instant, zone);
    return new Placed(instant.getEpochSecond(), clock.toEpochSecond(ZoneOffset.UTC), entry);
  }

  private List<Placed> withoutRepeats(List<Placed> all) {
    List<Placed> kept = new ArrayList<>();
    for (Placed next : all) {
      Placed last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null || last.instant != next.instant) {
        kept.add(next);
      } else if (Arrays.equals(last.entry.prices(), next.entry.prices())) {
        source.skip(next.entry.row(), "the same time and price as another row");
      } else {
        LocalDateTime time = LocalDateTime.ofEpochSecond(next.clock, 0, ZoneOffset.UTC);
        String remedy =
            timed && options.zone() == null
                ? "If the clocks went back then, set timeZone, such as Europe/Berlin. Else keep one."
                : "Keep one.";
        throw source.refusal(
            next.entry.row(),
            "There are two prices for %s; the other is at %s. %s"
                .formatted(
                    timed ? time : time.toLocalDate(), source.place(last.entry.row()), remedy));
      }
    }
    return kept;
  }

  private void check(History history, List<Placed> placed) {
    for (int i = 0; i < placed.size(); i++) {
      for (double price : placed.get(i).entry.prices()) {
        boolean tooLarge = Math.abs(price) > FileLimits.LARGEST_PRICE;
        if (tooLarge || (price <= 0 && options.scale() == Scale.LOG)) {
          throw source.refusal(
              placed.get(i).entry.row(),
              "The price on %s is %s, %s"
                  .formatted(history.label(i), Faults.plain(price), whyNot(tooLarge)));
        }
      }
    }
    if (history.size() < FileLimits.FEWEST_PRICES) {
      String skipped =
          history.skipped().stream()
              .map(rows -> " Rows skipped: " + rows.rows() + " (" + rows.reason() + ").")
              .collect(Collectors.joining());
      throw source.refusal(
          "The history is too short: it has %s prices, and a fit needs at least %s.%s"
              .formatted(history.size(), FileLimits.FEWEST_PRICES, skipped));
    }
  }

  private String whyNot(boolean tooLarge) {
    if (tooLarge) {
      return "which is over the limit of a million million.";
    }
    return "but prices on the log scale are above 0. Set scale to arithmetic"
        + (options.isLognormal() ? " and model to meanReverting" : "")
        + ", or use from and to to leave that date out.";
  }
}
