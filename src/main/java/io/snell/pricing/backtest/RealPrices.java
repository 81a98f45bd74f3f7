package io.snell.pricing.backtest;

import static java.util.Objects.requireNonNull;

import io.snell.api.BacktestJson;
import io.snell.api.MissingPricesJson;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.file.PriceFile;
import io.snell.history.file.PriceList;
import io.snell.request.Resolved;
import io.snell.request.input.Refusal;
import io.snell.request.schedule.Schedule;
import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The prices that came on the exercise dates, for as long as a history lasts.
 *
 * @param byDate by date and price
 * @param closes the last prices of each day in the history
 * @param notes what was assumed in reading them
 */
record RealPrices(
    List<double[]> byDate, NavigableMap<LocalDate, double[]> closes, List<String> notes) {
  private static final long DAY = 86_400;

  /** Reads them, or throws a {@link Refusal} whose pointers start at the back-test. */
  static RealPrices read(BacktestJson stated, Options options, Resolved job) {
    if ((stated.history() == null) == (stated.csv() == null)) {
      throw Refusal.field(
          "/history", "Give the prices that came by exactly one of history and csv.");
    }
    String at = stated.csv() == null ? "/history" : "/csv";
    History history =
        stated.csv() == null
            ? PriceList.read(requireNonNull(stated.history()), options)
            : PriceFile.read(stated.csv(), at, options);
    int assets = job.problem().market().prices().size();
    if (history.columns().size() != assets) {
      throw Refusal.field(
          at,
          (job.problem().market().index().isPresent()
                  ? "Has %s prices on each date, but needs %s: the model's in order, and then the month's index."
                  : "Has %s prices on each date, but the model has %s.")
              .formatted(history.columns().size(), assets));
    }
    RealPrices prices =
        new RealPrices(new ArrayList<>(), new TreeMap<>(), new ArrayList<>(history.notes()));
    prices.place(history, job, stated.missingPrices() == MissingPricesJson.PREVIOUS, at);
    return prices;
  }

  /** A date that is longer than the history's periods gets the mean of their prices. */
  private void place(History history, Resolved job, boolean fills, String at) {
    Schedule schedule = job.schedule();
    long[] clock = clock(history, schedule, job.request().timeZone() != null);
    for (int i = 0; i < clock.length; i++) {
      closes.put(LocalDate.ofEpochDay(Math.floorDiv(clock[i], DAY)), mean(history, i, i + 1));
    }
    long[] times = schedule.timed() ? history.instants() : clock;
    long length =
        !schedule.timed() ? DAY : schedule.step() == null ? 1 : schedule.step().toSeconds();
    if (schedule.timed() && history.zone() == null) {
      throw Refusal.field(
          at, "Has a price for each day, but the exercise dates have times of day.");
    }
    List<String> filled = new ArrayList<>();
    boolean averaged = false;
    for (int date = 0, next = 0; date < schedule.size(); date++) {
      long start =
          schedule.timed()
              ? schedule.moments().get(date).toEpochSecond()
              : schedule.day(date).toEpochDay() * DAY;
      while (next < times.length && times[next] < start) {
        next++;
      }
      int end = next;
      while (end < times.length && times[end] < start + length) {
        end++;
      }
      if (next == times.length) {
        break;
      } else if (end == next && (!fills || next == 0)) {
        throw Refusal.field(
            at,
            "Has no price for the exercise date %s. Add one, or leave that day out of the exercise dates.%s"
                .formatted(
                    schedule.name(date),
                    next == 0
                        ? ""
                        : " To use the price before it, set missingPrices to previous."));
      } else if (end == next) {
        filled.add(schedule.name(date));
      }
      averaged |= end > next + 1;
      double[] prices = mean(history, end == next ? next - 1 : next, end);
      if (job.problem().market().rulesOut(prices)) {
        throw Refusal.field(
            at,
            "Has a price of 0 or less on %s, which a model on the log scale rules out."
                .formatted(schedule.name(date)));
      }
      byDate.add(prices);
    }
    if (byDate.isEmpty()) {
      throw Refusal.field(
          at,
          "Ends on %s, before the first exercise date, %s."
              .formatted(history.label(history.size() - 1), schedule.name(0)));
    }
    if (averaged) {
      notes.add(
          "The history is finer than the exercise dates, so each date has the mean of its prices.");
    }
    if (!filled.isEmpty()) {
      notes.add(
          "The price before was used on %s dates without one, first on %s."
              .formatted(filled.size(), filled.get(0)));
    }
  }

  /** Returns the history's times on the request's clock, in seconds since its 1970. */
  private static long[] clock(History history, Schedule schedule, boolean hasZone) {
    if (history.zone() == null || !hasZone) {
      return history.clock();
    }
    ZoneRules rules = schedule.requireDayCount().zone().getRules();
    return Arrays.stream(history.instants())
        .map(instant -> instant + rules.getOffset(Instant.ofEpochSecond(instant)).getTotalSeconds())
        .toArray();
  }

  private static double[] mean(History history, int from, int to) {
    return Arrays.stream(history.prices())
        .mapToDouble(column -> Arrays.stream(column, from, to).average().orElseThrow())
        .toArray();
  }

  /** Returns how many dates have a price. */
  int dates() {
    return byDate.size();
  }

  double[] on(int date) {
    return byDate.get(date);
  }
}
