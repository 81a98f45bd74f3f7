package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNull;

import io.snell.api.DatedMoveJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.KnownPriceJson;
import io.snell.api.ScheduleJson;
import io.snell.api.ScheduleRequestJson;
import io.snell.engine.control.Rationing;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.Market;
import io.snell.engine.market.filter.PriceFilter;
import io.snell.engine.policy.Move;
import io.snell.request.Resolved;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Gives the best moves on consecutive dates whose prices are known. */
public final class Schedules {
  private Schedules() {}

  /**
   * Answers a question, given the fit's warnings and a way to read the step that starts on a date.
   */
  public static ScheduleJson plan(
      ScheduleRequestJson asked,
      StoredPolicy opened,
      List<String> ofFit,
      IntFunction<Optional<FitStep>> stepOn) {
    Resolved job = opened.resolved();
    Holding holding = opened.holding();
    DecisionRequestJson question =
        DecisionRequestJson.builder()
            .rightsLeft(asked.rightsLeft())
            .blockedDates(asked.blockedDates())
            .inventory(asked.inventory())
            .volumeTaken(asked.volumeTaken())
            .cyclesUsed(asked.cyclesUsed())
            .cyclesUsedToday(asked.cyclesUsedToday())
            .running(asked.running())
            .hours(asked.hours())
            .startsLeft(asked.startsLeft())
            .build();
    Faults faults = new Faults();
    NavigableMap<Integer, double[]> prices = prices(asked.prices(), job, faults);
    holding.checkPosition(question, faults);
    PastPrices past = PastPrices.read(Parts.orNone(asked.history()), job, faults);
    faults.refuseIfAny();
    int first = prices.firstKey();
    int last = prices.lastKey();
    List<String> warnings = new ArrayList<>(ofFit);
    double position = holding.position(first, question, faults, warnings);
    faults.refuseIfAny();

    Held held = holding.held(question);
    Rationing steered = opened.policy().steerThrough(first, last, position, held.left(), stepOn);
    PriceFilter before = past.filter(job.problem().market(), job.schedule().times()[first]);
    Trader trader =
        new Trader(
            opened, stepOn, date -> requireNonNull(prices.get(date)), steered, before, first);
    List<DatedMoveJson> rows = new ArrayList<>();
    for (Move move : trader.moves(first, last + 1, held)) {
      held = holding.after(held, move);
      position = move.position();
      rows.add(trader.row(move, held).build());
    }
    double continuation =
        trader.valueAfter(last).applyAsDouble(position)
            + trader.worthAfter(last, position, held.left());
    if (!Double.isFinite(continuation)) {
      throw Refusal.field(
          "/prices", "End too far from the fitted range to have a value. Check the units.");
    } else if (!trader.isInRange(last)) {
      warnings.add(
          "The last price is outside the fitted range, so the value of what is left is extrapolated. Price the contract again from today's market.");
    }
    return ScheduleJson.builder()
        .dates(rows)
        .cash(rows.stream().mapToDouble(DatedMoveJson::cash).sum())
        .continuation(continuation)
        .side(job.request().side())
        .warnings(warnings)
        .currency(job.request().currency())
        .unit(job.request().unit())
        .build();
  }

  private static NavigableMap<Integer, double[]> prices(
      List<KnownPriceJson> given, Resolved job, Faults faults) {
    NavigableMap<Integer, double[]> byDate = new TreeMap<>();
    if (!job.schedule().dated()) {
      faults.add("/prices", "The job states times in years, so it has no dates to schedule.");
      return byDate;
    }
    for (int i = 0; i < given.size(); i++) {
      KnownPriceJson known = given.get(i);
      Faults here = faults.within("/prices/" + i);
      int date =
          Situation.date(DecisionRequestJson.builder().date(known.date()).build(), job, here);
      Market market = job.problem().market();
      double[] prices =
          Situation.prices(known.price(), known.prices(), market, market.prices().size(), here);
      double[] other = here.sound("") ? byDate.put(date, prices) : null;
      if (other != null && !Arrays.equals(other, prices)) {
        here.add("/date", "%s has two prices. Keep one.", job.schedule().name(date));
      }
    }
    if (faults.sound("/prices")) {
      IntStream.range(byDate.firstKey(), byDate.lastKey())
          .filter(date -> !byDate.containsKey(date))
          .findFirst()
          .ifPresent(
              gap ->
                  faults.add(
                      "/prices",
                      "Has no price for %s. The dates must be consecutive.",
                      job.schedule().name(gap)));
    }
    return byDate;
  }
}
