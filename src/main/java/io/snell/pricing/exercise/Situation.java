package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.DecisionRequestJson;
import io.snell.engine.market.Market;
import io.snell.engine.market.filter.FactorLaw;
import io.snell.engine.market.filter.PriceFilter;
import io.snell.request.Resolved;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Faults;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.DayCount;
import io.snell.request.time.LocalTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question about one date, in the engine's terms.
 *
 * @param position a contract state, or an opening level
 * @param inferred whether the factors come from a price that does not determine them
 * @param warnings what the asker should know about how the question was read
 */
record Situation(
    int date, double position, FactorLaw factors, boolean inferred, List<String> warnings) {
  private static final double HALF_A_DAY = 0.5 / DayCount.DAYS_A_YEAR;
  private static final int UNKNOWN = -1;

  /** Reads a question, or refuses it with all of its faults. */
  static Situation of(DecisionRequestJson question, StoredPolicy opened) {
    Resolved job = opened.resolved();
    Market model = job.problem().market();
    Faults faults = new Faults();
    int date = date(question, job, faults);
    Holding holding = opened.holding();
    holding.checkPosition(question, faults);
    double[] market = market(question, model, faults);
    PastPrices past =
        PastPrices.read(requireNonNullElse(question.history(), List.of()), job, faults);
    if (question.factors() != null && !past.byTime().isEmpty()) {
      faults.add("/history", "Serves to infer the factors, so give it with price, not factors.");
    }
    faults.refuseIfAny();
    List<String> warnings = new ArrayList<>();
    double position = holding.position(date, question, faults, warnings);
    faults.refuseIfAny();
    if (question.factors() != null) {
      return new Situation(date, position, FactorLaw.known(market), false, warnings);
    }
    double time = job.schedule().times()[date];
    boolean inferred = PriceFilter.isNeeded(model);
    if (inferred) {
      warnings.add(
          "A price does not fix every factor of this model, so the values are averaged over the factors that could have given it. Recent prices (the field history) narrow them down; if you know the factors, give those instead.");
      warnings.addAll(past.warnings(time, market));
    }
    return new Situation(
        date, position, past.filter(model, time).on(time).apply(market), inferred, warnings);
  }

  static int date(DecisionRequestJson question, Resolved job, Faults faults) {
    Schedule schedule = job.schedule();
    DayCount count = schedule.dayCount();
    if (Stream.of(question.date(), question.time(), question.dateIndex())
            .filter(Objects::nonNull)
            .count()
        != 1) {
      faults.add("/date", "Name the exercise date by exactly one of date, time and dateIndex.");
    } else if (question.time() != null) {
      return nearest(question.time(), schedule, "/time", faults);
    } else if (question.dateIndex() != null) {
      if (question.dateIndex() < schedule.size()) {
        return question.dateIndex();
      }
      faults.add(
          "/dateIndex",
          "Is %s, but dates count from 0, so the last is %s.",
          question.dateIndex(),
          schedule.size() - 1);
    } else if (count == null) {
      faults.add("/date", "The job has no valuationDate. Give time or dateIndex instead.");
    } else {
      String date = requireNonNull(question.date());
      LocalTimes.check(date, count.zone(), "/date", faults);
      double time = count.years(date);
      if (schedule.dated() && !schedule.timed()) {
        // An afternoon belongs to its own day, though the next midnight is nearer.
        time = count.years(count.at(time).toLocalDate());
      }
      int nearest = nearest(time, schedule, "/date", faults);
      if (schedule.timed() && faults.sound("/date") && schedule.times()[nearest] != time) {
        faults.add(
            "/date",
            "Is not an exercise date. The nearest is %s, with dateIndex %s.",
            schedule.name(nearest),
            nearest);
      }
      return nearest;
    }
    return UNKNOWN;
  }

  private static int nearest(double time, Schedule schedule, String pointer, Faults faults) {
    double[] times = schedule.times();
    int found = Arrays.binarySearch(times, time);
    int best = Math.min(found >= 0 ? found : -found - 1, times.length - 1);
    best -= best > 0 && time - times[best - 1] <= times[best] - time ? 1 : 0;
    if (Math.abs(times[best] - time) > HALF_A_DAY * (1 + 1e-9)) {
      faults.add(
          pointer,
          "Is not an exercise date. The nearest is %s, with dateIndex %s.",
          (schedule.dated() ? "" : "at ") + schedule.name(best),
          best);
    }
    return best;
  }

  /** Returns the factors or the prices, whichever were given. */
  static double[] market(DecisionRequestJson question, Market model, Faults faults) {
    if (Stream.of(question.price(), question.prices(), question.factors())
            .filter(Objects::nonNull)
            .count()
        != 1) {
      faults.add("/price", "Give the market by exactly one of price, prices and factors.");
      return new double[0];
    }
    if (question.factors() != null) {
      if (question.factors().size() != model.factorModel().factors()) {
        faults.add(
            "/factors",
            "Has %s entries, but the model has %s factors, spikes included.",
            question.factors().size(),
            model.factorModel().factors());
      }
      return Numbers.array(question.factors());
    }
    return prices(question.price(), question.prices(), model, model.prices().size(), faults);
  }

  /** Returns the first so many of a model's prices, which exactly one of two fields gives. */
  static double[] prices(
      @Nullable Double price,
      @Nullable List<Double> listed,
      Market model,
      int count,
      Faults faults) {
    if ((price == null) == (listed == null)) {
      faults.add("/price", "Give exactly one of price and prices.");
      return new double[0];
    }
    double[] prices = listed == null ? new double[] {requireNonNull(price)} : Numbers.array(listed);
    String pointer = listed == null ? "/price" : "/prices";
    if (prices.length != count) {
      faults.add(
          pointer,
          count > model.tradedPrices()
              ? "The job needs %s prices. Give the model's in order, and then the month's index, in prices."
              : "The model has %s prices. Give them all, in order, in prices.",
          count);
    } else if (model.rulesOut(prices)) {
      faults.add(pointer, "Must be above 0, as every price on the log scale is.");
    }
    return prices;
  }
}
