package io.snell.pricing.exercise;

import io.snell.api.DatedMoveJson;
import io.snell.engine.control.Rationing;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.filter.FactorLaw;
import io.snell.engine.market.filter.PriceFilter;
import io.snell.engine.math.Lanes;
import io.snell.engine.policy.DatePolicy;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.policy.Move;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows a fit through one series of prices, date after date. It reads a price only when it is
 * asked about that date or a later one. For one thread.
 */
public final class Trader {
  private final StoredPolicy job;
  private final IntFunction<Optional<FitStep>> stepOn;
  private final IntFunction<double[]> prices;
  private final Rationing steered;
  private PriceFilter filter;

  /** The first date whose prices the filter has not seen. */
  private int unseen;

  private @Nullable KnownPrices planner;

  /**
   * Starts on a date.
   *
   * @param stepOn gives the fit's step that starts on a date
   * @param steered has the worth of what is left of any limits on cycles
   * @param before has seen whatever is known of earlier prices
   */
  public Trader(
      StoredPolicy job,
      IntFunction<Optional<FitStep>> stepOn,
      IntFunction<double[]> prices,
      Rationing steered,
      PriceFilter before,
      int first) {
    this.job = job;
    this.stepOn = stepOn;
    this.prices = prices;
    this.steered = steered;
    filter = before;
    unseen = first;
  }

  /** Returns the best moves from the first date up to the end, if all their prices are known. */
  public List<Move> moves(int first, int end, Held held) {
    double position = job.holding().position(first, held);
    if (end == first + 1) {
      return List.of(
          job.policy()
              .on(first, stepOn.apply(first).orElse(null), steered, held.left())
              .move(position, factors(first)));
    }
    if (planner == null) {
      planner = new KnownPrices(job.problem(), first, position);
    }
    return planner
        .plan(first, end, position, held.left(), prices, valueAfter(end - 1), steered)
        .moves();
  }

  /** Returns what the cycles that are left after a date add to the fit's value of a position. */
  public double worthAfter(int date, double position, double[] left) {
    return steered.worth(date, 0, position, left, Double.NaN);
  }

  /** Returns the fit's value of each position after a date, with any forwards still to deliver. */
  public DoubleUnaryOperator valueAfter(int date) {
    return policy(date).valueAfter(factors(date));
  }

  boolean isInRange(int date) {
    return policy(date).covers(factors(date));
  }

  /** Returns the prices that are expected on a later date, given those up to this one. */
  public IntFunction<double[]> forwardsAfter(int date) {
    FactorLaw law = factors(date);
    double[] times = job.product().times();
    return later -> {
      double[] mean = new double[job.problem().assets()];
      for (int i = 0; i < law.points().length; i++) {
        double[] given =
            job.problem().market().forwardsGiven(times[date], law.points()[i], times[later]);
        Lanes.add(mean, law.weights()[i], given, mean.length);
      }
      return mean;
    };
  }

  /** Starts a move's row. Its dateIndex and cash count from this fit's valuation date. */
  public DatedMoveJson.Builder row(Move move, Held after) {
    double[] known = prices.apply(move.date());
    DatedMoveJson.Builder row =
        DatedMoveJson.builder()
            .dateIndex(move.date())
            .date(job.resolved().schedule().name(move.date()))
            .price(job.price(known))
            .spread(job.spread(known))
            .cash(move.cash(job.problem(), known) + 0.0); // The sum turns -0.0 into 0.0.
    job.holding().write(row, move, after);
    return row;
  }

  private DatePolicy policy(int date) {
    return job.policy().on(date, stepOn.apply(date).orElse(null));
  }

  private FactorLaw factors(int date) {
    double[] times = job.product().times();
    for (; unseen < date; unseen++) {
      filter = filter.observe(times[unseen], prices.apply(unseen));
    }
    return filter.on(times[date]).apply(prices.apply(date));
  }
}
