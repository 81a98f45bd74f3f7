package io.snell.pricing.backtest;

import io.snell.engine.Execution;
import io.snell.engine.control.Rationing;
import io.snell.engine.math.Lanes;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.problem.PreparedProblem;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The ways of trading that a policy is set beside. They need no model until the prices end. */
final class SimpleRuns {
  /**
   * What one of them earned.
   *
   * @param cash by date
   * @param left the value of what is left after the last
   */
  record Earned(double[] cash, double left) {
    double total() {
      return Arrays.stream(cash).sum() + left;
    }
  }

  private final BacktestInput input;
  private final PreparedProblem prepared;
  private final int end;
  private final Pricing first;
  private final Rationing rationing;
  private final KnownPrices planner;

  /** Prepares to run up to a date. The first pricing values what is left then. */
  SimpleRuns(BacktestInput input, Pricing first, int end) {
    this.input = input;
    this.end = end;
    prepared = first.job.problem();
    this.first = first;
    rationing = prepared.product().rationing();
    planner = new KnownPrices(prepared, 0, prepared.start());
  }

  Earned intrinsicSchedule() {
    return following(first.intrinsic.get());
  }

  Earned hindsight() {
    return following(
        planner.plan(
            0,
            end,
            prepared.start(),
            rationing.today(),
            input.prices::on,
            first.valueAfter(end - 1),
            rationing));
  }

  private Earned following(KnownPrices.Plan plan) {
    double[] cash = new double[end];
    Arrays.setAll(cash, date -> plan.on(date).cash(prepared, input.prices.on(date)) + 0.0);
    double[] left = rationing.today();
    IntStream.range(0, end).forEach(date -> rationing.spend(date, plan.on(date).use(), left));
    return new Earned(cash, first.valueAfter(end - 1, plan.on(end - 1).position(), left));
  }

  /** Each plan is sold forward at its curve, and bought back at the next one. */
  Earned rollingIntrinsic(Execution execution) {
    ForwardBook book = new ForwardBook(prepared.problem());
    double[] cash = new double[end];
    IntFunction<double[]> curve = prepared::forwards;
    KnownPrices.Plan plan = sold(first.intrinsic.get(), 0, curve, book);
    double position = prepared.start();
    double[] allowed = rationing.today();
    Iterator<LocalDate> days =
        input.rollingDays.stream().filter(day -> input.firstAfter(day) < end).iterator();
    for (int date = 0; ; ) {
      LocalDate day = days.hasNext() ? days.next() : null;
      for (; date < (day == null ? end : input.firstAfter(day)); date++) {
        cash[date] = plan.on(date).cash(prepared, input.prices.on(date));
        position = plan.on(date).position();
        rationing.spend(date, plan.on(date).use(), allowed);
        book.deliver(date, input.prices.on(date));
      }
      if (day == null) {
        break;
      }
      execution.checkCancelled();
      curve = LaterRequests.forwards(day, date, input);
      plan =
          sold(
              planner.plan(date, prepared.dates(), position, allowed, curve, left -> 0, rationing),
              date,
              curve,
              book);
    }
    Lanes.add(cash, 1, book.cash, end);
    double left = 0;
    for (int date = end; date < prepared.dates(); date++) {
      left += plan.on(date).cash(prepared, curve.apply(date));
    }
    return new Earned(cash, left);
  }

  private KnownPrices.Plan sold(
      KnownPrices.Plan plan, int first, IntFunction<double[]> curve, ForwardBook book) {
    book.roll(first, curve, date -> plan.on(date).delivered(prepared, curve.apply(date)));
    return plan;
  }
}
