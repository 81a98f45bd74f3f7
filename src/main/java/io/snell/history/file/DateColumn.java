package io.snell.history.file;

import io.snell.api.DateOrderJson;
import io.snell.request.input.Refusal;
import io.snell.request.text.DateOrder;
import io.snell.request.text.Dates;
import io.snell.request.text.Moment;
import io.snell.request.text.MomentReader;
import io.snell.request.text.TextCells;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a history's dates in the one order of day, month and year that suits them all. */
final class DateColumn {
  private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}");

  /** A reading is taken as the even one if its longest gap is at most half of any other's. */
  private static final double CLEARLY_MORE_EVEN = 2;

  /**
   * The dates in one order.
   *
   * @param moments as many as could be read, from the first row on
   */
  private record Reading(DateOrder order, List<Moment> moments) {
    long[] days() {
      return moments.stream().mapToLong(moment -> moment.date().toEpochDay()).toArray();
    }

    boolean isSorted() {
      long[] days = days();
      return IntStream.range(1, days.length).allMatch(i -> days[i] >= days[i - 1])
          || IntStream.range(1, days.length).allMatch(i -> days[i] <= days[i - 1]);
    }

    /** The longest gap over the median one. */
    double unevenness() {
      long[] times =
          moments.stream()
              .map(Moment::local)
              .mapToLong((LocalDateTime local) -> local.toEpochSecond(ZoneOffset.UTC))
              .sorted()
              .toArray();
      long[] gaps =
          IntStream.range(1, times.length)
              .mapToLong(i -> times[i] - times[i - 1])
              .filter(gap -> gap > 0)
              .sorted()
              .toArray();
      return gaps.length == 0 ? 1 : (double) gaps[gaps.length - 1] / gaps[gaps.length / 2];
    }
  }

  private final List<Entry> entries;
  private final Options options;
  private final PriceSource source;

  DateColumn(List<Entry> entries, Options options, PriceSource source) {
    this.entries = entries;
    this.options = options;
    this.source = source;
  }

  /** Returns a moment for each entry, or throws a {@link Refusal}. */
  List<Moment> read() {
    List<Reading> readings = new ArrayList<>();
    for (DateOrder order : orders()) {
      List<Moment> moments = readUntilFault(order);
      if (readings.stream().noneMatch(other -> other.moments.equals(moments))) {
        readings.add(new Reading(order, moments));
      }
    }
    int furthest = readings.stream().mapToInt(reading -> reading.moments.size()).max().orElse(0);
    if (furthest < entries.size()) {
      throw unreadable(entries.get(furthest));
    }
    readings.removeIf(reading -> reading.moments.size() < furthest);
    return readings.size() == 1 ? readings.get(0).moments : evenest(readings);
  }

  private List<DateOrder> orders() {
    DateOrderJson given = options.given().dateOrder();
    if (given != null) {
      return List.of(DateOrder.valueOf(given.name()));
    }
    boolean plain =
        entries.stream().allMatch(entry -> YEAR_FIRST.matcher(entry.date()).lookingAt());
    return plain ? List.of(DateOrder.DAY_FIRST) : List.of(DateOrder.values());
  }

  private List<Moment> readUntilFault(DateOrder order) {
    List<Moment> moments = new ArrayList<>();
    for (Entry entry : entries) {
      Optional<Moment> moment = TextCells.start(entry.date(), order).or(() -> serial(entry.date()));
      if (moment.isEmpty()) {
        break;
      }
      moments.add(moment.get());
    }
    return moments;
  }

  private Optional<Moment> serial(String cell) {
    Optional<Moment> day = Dates.readSerial(cell, Dates.SERIAL_1900).map(Moment::of);
    if (day.isPresent()) {
      source.note("Dates that are plain numbers were read as a spreadsheet's days since 1900.");
    }
    return day;
  }

  private Refusal unreadable(Entry entry) {
    String cause = " is not a date. " + MomentReader.remedy(entry.date());
    if (TextCells.mayBeDate(entry.date())) {
      cause =
          options.given().dateOrder() == null
              ? " does not have day, month and year in the order of the dates before it."
              : " is not a date in the order that dateOrder gives.";
    }
    return source.refusal(entry.row(), PriceSource.quote(entry.date()) + cause);
  }

  private List<Moment> evenest(List<Reading> readings) {
    int telling =
        IntStream.range(0, entries.size())
            .filter(i -> !readings.get(0).moments.get(i).equals(readings.get(1).moments.get(i)))
            .findFirst()
            .orElseThrow();
    String example = PriceSource.quote(entries.get(telling).date());
    List<Reading> sorted = readings.stream().filter(Reading::isSorted).toList();
    List<Reading> ranked = new ArrayList<>(sorted.isEmpty() ? readings : sorted);
    ranked.sort(Comparator.comparingDouble(Reading::unevenness));
    Reading best = ranked.get(0);
    if (ranked.size() > 1 && ranked.get(1).unevenness() < CLEARLY_MORE_EVEN * best.unevenness()) {
      throw options.refusal(
          "dateOrder",
          "Is needed, because %s could be %s or %s. Give dayFirst, monthFirst or yearFirst."
              .formatted(
                  example,
                  readings.get(0).moments.get(telling),
                  readings.get(1).moments.get(telling)));
    }
    source.note(
        "The dates could be read either way round. They were read %s, which spaces them evenly: %s is %s. If that is wrong, set dateOrder."
            .formatted(inWords(best.order), example, best.moments.get(telling)));
    return best.moments;
  }

  private static String inWords(DateOrder order) {
    return switch (order) {
      case DAY_FIRST -> "day first";
      case MONTH_FIRST -> "month first";
      case YEAR_FIRST -> "year first";
    };
  }
}
