package io.snell.engine.policy;

import io.snell.engine.control.Choices;
import io.snell.engine.control.Rationing;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.filter.FactorLaw;
import io.snell.engine.problem.PreparedProblem;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fitted policy, read from stored coefficients. It is safe for several threads.
 *
 * <p>A position is a number, as in {@link Choices}: a contract state, or an opening level.
 */
public final class ExercisePolicy {
  /** The prices at which the worth of a limit on use is worked out. */
  private static final int STATES = 7;

  private static final double STEERING_MOVES = 1.5e6;

  private final PreparedProblem prepared;
  private final Choices choices;
  private final MarketLine slice;

  public ExercisePolicy(PreparedProblem prepared) {
    this.prepared = prepared;
    choices = prepared.positions().choices(1);
    slice = new MarketLine(prepared.problem());
  }

  /** Says in a sentence along which markets regions are drawn, if there is a choice. */
  public Optional<String> slice() {
    return slice.description();
  }

  /**
   * Returns the policy on one date. Under limits on use, it pays their fees and keeps no count.
   *
   * @param step the one that starts on the date; null where nothing can follow, as on the last
   */
  public DatePolicy on(int date, @Nullable FitStep step) {
    return new DatePolicy(prepared, choices, date, step, null);
  }

  /** Returns the policy of a holder who has so much left of each limit on use. */
  public DatePolicy on(int date, @Nullable FitStep step, Rationing steered, double[] left) {
    return new DatePolicy(prepared, choices.with(steered), date, step, left);
  }

  /**
   * Works out the worth of what is left of the limits on use, from a position on one date up to an
   * end. Beyond that the fees stand for it.
   *
   * @param rough whether it is only to show better fees
   */
  public Rationing steer(
      int first,
      int end,
      double position,
      double[] left,
      boolean rough,
      IntFunction<Optional<FitStep>> stepOn) {
    return new Steering(prepared, first, position, rough ? STEERING_MOVES / 10 : STEERING_MOVES)
        .steer(
            choices.rationing(),
            first,
            end,
            position,
            left,
            date -> {
              DatePolicy policy = on(date, stepOn.apply(date).orElse(null));
              DoubleFunction<FactorLaw> line = slice.on(date);
              double deviation = slice.deviationOn(date);
              return new Steering.Cases(
                  IntStream.range(0, STATES)
                      .mapToObj(
                          state ->
                              policy.market(
                                  line.apply(PriceChain.score(state, STATES) * deviation)))
                      .map(market -> new Steering.Case(market.legs(), policy.valueAfter(market)))
                      .toList(),
                  slice.correlationAfter(date));
            });
  }

  /**
   * Does so far enough for the moves up to a date: to the end of a limit over the contract's life,
   * and else through the following day.
   */
  public Rationing steerThrough(
      int first, int last, double position, double[] left, IntFunction<Optional<FitStep>> stepOn) {
    int end = last + 1;
    for (Rationing.Ration ration : choices.rationing().rations()) {
      int[] windowOf = ration.limit().windowOf();
      while (end < windowOf.length && windowOf[end] <= windowOf[last] + 1) {
        end++;
      }
    }
    return choices.rationing().isNone()
        ? Rationing.NONE
        : steer(first, end, position, left, false, stepOn);
  }

  /** Returns where to act on one date; the step is as for {@link #on}. */
  public RegionScan scan(int date, @Nullable FitStep step) {
    return new RegionScan(on(date, step), slice.on(date), prepared.positions().countedUses() == 0);
  }
}
