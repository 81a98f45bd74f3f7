package io.snell.pricing.backtest;

import io.snell.api.CalibrationRequestJson;
import io.snell.api.CurvePointJson;
import io.snell.api.ModelJson;
import io.snell.engine.market.Price;
import io.snell.history.CurveInput;
import io.snell.history.file.Options;
import io.snell.history.quotes.CurveHistory;
import io.snell.request.Resolved;
import io.snell.request.curve.Curve;
import io.snell.request.curve.CurveChecks;
import io.snell.request.curve.Shaping;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.input.Faults;
import io.snell.request.market.Indices;
import io.snell.request.market.Models;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.DayCount;
import io.snell.request.time.LocalTimes;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One price's forward curves after the valuation date. On any day, an exercise date has the price
 * of the latest curve that covers it, which is the request's own if no later one does. So a
 * contract that has expired keeps its last quote.
 *
 * @param byDay by trade date
 */
record LaterCurves(
    int price, NavigableMap<LocalDate, List<CurvePointJson>> byDay, List<String> notes) {

  /** Reads them by price, or throws a {@link Refusal} whose pointers start at the back-test. */
  static List<LaterCurves> read(CalibrationRequestJson stated, Options options, Resolved job) {
    ModelJson model = job.request().model();
    Faults faults = new Faults();
    Parts.each(
        stated.curves(),
        "/curves",
        (curve, at) -> StatedPrice.require(model, curve.of(), at + "/of", faults));
    faults.refuseIfAny();
    return IntStream.range(0, StatedPrice.all(model).size())
        .mapToObj(price -> read(price, stated, options, job))
        .toList();
  }

  /** A file of curves is for the price that is sold or traded. */
  private static LaterCurves read(
      int price, CalibrationRequestJson stated, Options options, Resolved job) {
    Schedule schedule = job.schedule();
    NavigableMap<LocalDate, List<CurvePointJson>> byDay = new TreeMap<>();
    Shaping shaping = shaping(price, job);
    List<String> notes = List.of();
    if (stated.curvesCsv() != null && price == job.mainPrice()) {
      CurveHistory read = new CurveInput(stated, null, null, true).read(options, false);
      read.curves().forEach(curve -> add(byDay, curve.date(), curve.prices()));
      read.ofBlocks().forEach((day, prices) -> add(byDay, day, prices));
      notes = read.notes();
    }
    Faults faults = new Faults();
    Parts.each(
        stated.curves(),
        "/curves",
        (curve, at) -> {
          int of =
              curve.of() == null
                  ? job.mainPrice()
                  : StatedPrice.find(job.request().model(), curve.of()).orElseThrow();
          if (of != price) {
            return;
          } else if (byDay.put(curve.date(), curve.points()) != null) {
            faults.add(at + "/date", "%s has two curves. Put their points into one.", curve.date());
          } else if (!curve.points().isEmpty()) {
            CurveChecks.check(curve.points(), shaping, at + "/points", faults);
          }
        });
    faults.refuseIfAny();
    byDay.values().removeIf(List::isEmpty);
    return new LaterCurves(price, byDay.tailMap(schedule.requireDayCount().today(), false), notes);
  }

  private static Shaping shaping(int price, Resolved job) {
    StatedPrice stated = StatedPrice.all(job.request().model()).get(price);
    return Models.shaping(job.request(), stated, job.schedule());
  }

  /** Adds prices whose keys write themselves as the names of periods. */
  private static void add(
      Map<LocalDate, List<CurvePointJson>> byDay, LocalDate day, Map<?, Double> prices) {
    List<CurvePointJson> points = byDay.computeIfAbsent(day, none -> new ArrayList<>());
    prices.forEach(
        (period, price) ->
            points.add(CurvePointJson.builder().period(period.toString()).price(price).build()));
  }

  /**
   * Returns the curve at the end of a day for the exercise dates from one on, and for the months of
   * any index that is still to be fixed. It has a point wherever the quote or its shaped price
   * changes. The points have the job's shape and peak hours in them.
   */
  List<CurvePointJson> on(LocalDate day, int first, Resolved job) {
    Schedule schedule = job.schedule();
    DayCount count = schedule.requireDayCount();
    StatedPrice stated = StatedPrice.all(job.request().model()).get(price);
    List<ZonedDateTime> read =
        Indices.momentsRead(job.request(), stated, schedule.from(first, day));
    Curve.Segment[] quoted = new Curve.Segment[read.size()];
    Shaping shaping = shaping(price, job);
    int open = quoted.length;
    for (List<CurvePointJson> points : byDay.headMap(day, true).descendingMap().values()) {
      if (open == 0) {
        break;
      }
      Predicate<ZonedDateTime> extent = Curve.extent(points, count.zone());
      if (IntStream.range(0, quoted.length)
          .anyMatch(i -> quoted[i] == null && extent.test(read.get(i)))) {
        open -= cover(Curve.of(points, shaping).steps(), read, quoted);
      }
    }
    Price own = job.problem().market().price(price);
    List<CurvePointJson> curve = new ArrayList<>();
    Object before = null;
    for (int i = 0; i < quoted.length; i++) {
      ZonedDateTime moment = read.get(i);
      double time = count.years(moment);
      double forward = quoted[i] == null ? own.forward(time) : quoted[i].price();
      Object quote = quoted[i] == null ? List.of(own.quoteAt(time), forward) : quoted[i];
      if (!quote.equals(before)) {
        String date = schedule.timed() ? LocalTimes.write(moment) : moment.toLocalDate().toString();
        curve.add(CurvePointJson.builder().date(date).price(forward).build());
      }
      before = quote;
    }
    return curve;
  }

  /** Gives a step to each date that has none and lies in one, and returns how many those are. */
  private static int cover(
      List<Curve.Segment> steps, List<ZonedDateTime> dates, Curve.Segment[] quoted) {
    int covered = 0;
    int date = 0;
    for (Curve.Segment step : steps) {
      ZonedDateTime until = step.until();
      for (; date < quoted.length && (until == null || dates.get(date).isBefore(until)); date++) {
        if (quoted[date] == null && !dates.get(date).isBefore(step.from())) {
          quoted[date] = step;
          covered++;
        }
      }
    }
    return covered;
  }
}
