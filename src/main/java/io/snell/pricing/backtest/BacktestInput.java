package io.snell.pricing.backtest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.BacktestJson;
import io.snell.api.CalibrationRequestJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.RepriceJson;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.Scale;
import io.snell.history.file.Options;
import io.snell.request.Resolved;
import io.snell.request.input.Faults;
import io.snell.request.input.Json;
import io.snell.request.input.Refusal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request's back-test, read and checked. */
public final class BacktestInput {
  private static final int MOST_PRICINGS = 600;

  /** A curve that is older than this at a pricing gets a warning. */
  private static final int STALE_DAYS = 7;

  final Resolved job;
  final BacktestJson stated;
  final RealPrices prices;

  /** By price; none for a lognormal model. */
  final List<LaterCurves> curves;

  /** The days at whose end the contract is priced again, and those of rolling intrinsic. */
  final List<LocalDate> pricingDays;

  final List<LocalDate> rollingDays;

  private BacktestInput(Resolved job, BacktestJson stated) {
    this.job = job;
    this.stated = stated;
    CalibrationRequestJson files = asCalibration(stated, job.request().timeZone());
    prices = RealPrices.read(stated, Options.ofPrices(files, ""), job);
    curves =
        LaterCurves.read(files, Options.ofPrices(files.toBuilder().from(null).build(), ""), job);
    RepriceJson reprice = requireNonNullElse(stated.reprice(), RepriceJson.NEVER);
    List<LocalDate> days = evesOf(reprice == RepriceJson.WEEKLY);
    pricingDays = reprice == RepriceJson.NEVER ? List.of() : days;
    rollingDays = hasCurves() ? days : List.of();
  }

  /** Returns the back-test of a request that has passed its checks, if it has one. */
  public static Optional<BacktestInput> of(Resolved job) {
    return Optional.ofNullable(job.request().backtest())
        .map(stated -> new BacktestInput(job, stated));
  }

  /** Records the faults of any back-test in a request that has no others. */
  public static void check(Resolved job, Faults faults) {
    Faults own = faults.within("/backtest");
    if (job.request().backtest() != null && !job.schedule().dated()) {
      own.add("", "Needs exercise dates or a calendar, but the request has times in years.");
      return;
    }
    try {
      of(job).ifPresent(input -> input.check(own));
    } catch (Refusal refusal) {
      if (refusal.faults().isEmpty()) {
        throw refusal;
      }
      refusal
          .faults()
          .forEach(fault -> own.add(requireNonNullElse(fault.pointer(), ""), fault.detail()));
    }
  }

  private void check(Faults faults) {
    String field = stated.curvesCsv() == null ? "/curves" : "/curvesCsv";
    boolean reverts = job.problem().market() instanceof MeanReverting;
    if (hasCurves() && !reverts) {
      faults.add(
          field, "Does not apply to a lognormal model, which is priced again from its spots.");
    } else if (!hasCurves() && reverts && !pricingDays.isEmpty()) {
      faults.add(field, "Is needed, or curvesCsv, to price again. Or leave reprice out.");
    } else if (!rollingDays.isEmpty()
        && curves.stream()
            .allMatch(
                own ->
                    own.byDay().headMap(rollingDays.get(rollingDays.size() - 1), true).isEmpty())) {
      faults.add(
          field,
          "Has no curve between the valuation date and %s.",
          rollingDays.get(rollingDays.size() - 1));
    } else if (pricingDays.size() > MOST_PRICINGS) {
      faults.add(
          "/reprice",
          "Gives %s pricings, where the limit is %s.",
          pricingDays.size(),
          MOST_PRICINGS);
    }
    if (!reverts && !pricingDays.isEmpty()) {
      prices
          .closes()
          .subMap(today(), true, pricingDays.get(pricingDays.size() - 1), true)
          .entrySet()
          .stream()
          .filter(close -> Arrays.stream(close.getValue()).anyMatch(price -> price <= 0))
          .findFirst()
          .ifPresent(
              close ->
                  faults.add(
                      stated.csv() == null ? "/history" : "/csv",
                      "Has a price of 0 or less on %s, which a lognormal model rules out.",
                      close.getKey()));
    }
    for (int i = 0; i < rollingDays.size() && faults.sound(field); i++) {
      LocalDate day = rollingDays.get(i);
      curves.stream()
          .filter(own -> job.problem().market().price(own.price()).scale() == Scale.LOG)
          .flatMap(own -> own.on(day, firstAfter(day), job).stream())
          .filter(point -> point.price() <= 0)
          .findFirst()
          .ifPresent(
              point ->
                  faults.add(
                      field,
                      "On %s it gives %s a price of %s, but prices on the log scale are positive.",
                      day,
                      requireNonNull(point.date()),
                      point.price()));
    }
  }

  /** The two share the names of their fields about files. */
  private static CalibrationRequestJson asCalibration(BacktestJson stated, @Nullable String zone) {
    BacktestJson.Builder options =
        stated.toBuilder()
            .history(null)
            .csv(null)
            .reprice(null)
            .hedging(null)
            .foresight(null)
            .missingPrices(null);
    return Json.MAPPER.convertValue(
        options.timeZone(stated.timeZone() == null ? zone : stated.timeZone()).build(),
        CalibrationRequestJson.class);
  }

  /** Returns the last day of each month or week that has a date with a price after it. */
  private List<LocalDate> evesOf(boolean weeks) {
    TemporalAdjuster next =
        weeks ? TemporalAdjusters.next(DayOfWeek.MONDAY) : TemporalAdjusters.firstDayOfNextMonth();
    LocalDate last = job.schedule().day(prices.dates() - 1);
    return Stream.iterate(
            today().plusDays(1).with(next),
            start -> !start.isAfter(last),
            start -> start.with(next))
        .map(start -> start.minusDays(1))
        .toList();
  }

  boolean hasCurves() {
    return stated.curves() != null || stated.curvesCsv() != null;
  }

  LocalDate today() {
    return job.schedule().requireDayCount().today();
  }

  /** Returns the first exercise date after a day. */
  int firstAfter(LocalDate day) {
    return job.schedule().before(day.plusDays(1));
  }

  /** Returns how many fits' memory a request needs. A fit that is done keeps little of its own. */
  public static int fitsHeld(PricingRequestJson request) {
    BacktestJson stated = request.backtest();
    return stated == null || stated.reprice() == null || stated.reprice() == RepriceJson.NEVER
        ? 1
        : 2;
  }

  public int repricings() {
    return pricingDays.size();
  }

  /** Returns what was assumed in reading the files, and what is odd about them. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(prices.notes());
    for (LaterCurves own : curves) {
      notes.addAll(own.notes());
      String name = job.nameOf(own.price());
      for (LocalDate day : rollingDays) {
        LocalDate latest = requireNonNullElse(own.byDay().floorKey(day), today());
        if (latest.plusDays(STALE_DAYS).isBefore(day)) {
          notes.add(
              "On %s the latest curve%s was that of %s, so forwards were traded at stale prices."
                  .formatted(day, name == null ? "" : " for " + name, latest));
          break;
        }
      }
    }
    return notes;
  }
}
