package io.snell.pricing.backtest;

import io.snell.api.HedgingJson;
import io.snell.engine.estimate.Refit;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.Price;
import io.snell.engine.market.Scale;
import io.snell.engine.market.filter.PriceFilter;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Forwards;
import io.snell.pricing.exercise.StoredPolicy;
import io.snell.pricing.exercise.Trader;
import io.snell.request.Resolved;
import java.time.LocalDate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One of a back-test's fits, which decides from some date on. */
final class Pricing {
  /** The back-test's date that is this fit's first. */
  final int first;

  final StoredPolicy job;
  final Trader trader;
  final Supplier<KnownPrices.Plan> intrinsic;

  /** The valuation date's value of 1 on this pricing's day. */
  final double discount;

  private final Problem priced;
  private final Refit fit;

  /** Takes a problem that has all its forwards and fees, and the fit of it. */
  Pricing(
      Resolved resolved,
      Problem priced,
      Supplier<KnownPrices.Plan> intrinsic,
      Refit fit,
      int first,
      BacktestInput input) {
    job = new StoredPolicy(resolved.with(priced.product().rationing()));
    this.priced = priced;
    this.intrinsic = intrinsic;
    this.fit = fit;
    this.first = first;
    LocalDate day = job.resolved().schedule().requireDayCount().today();
    discount =
        input
            .job
            .problem()
            .market()
            .rates()
            .discount(input.job.schedule().requireDayCount().years(day));
    trader =
        new Trader(
            job,
            FitStep.byDate(fit.steps()),
            date -> input.prices.on(first + date),
            priced.product().rationing(),
            PriceFilter.of(priced.market()),
            0);
  }

  double value() {
    return discount * fit.value();
  }

  /** Returns the volumes to hold as sold forward, by this fit's dates and by price. */
  double[][] volumes(HedgingJson hedging) {
    PreparedProblem prepared = job.problem();
    if (hedging == HedgingJson.INTRINSIC) {
      return Intrinsic.volumes(prepared, intrinsic.get());
    }
    Forwards stated =
        priced
            .hedge()
            .forwards()
            .orElseGet(
                () ->
                    Forwards.of(
                        new double[prepared.dates()][prepared.assets()],
                        priced.market(),
                        priced.product()));
    return (hedging == HedgingJson.DELTAS ? stated.plus(openVolumes(stated.discounts())) : stated)
        .sold();
  }

  /**
   * Turns each delta into forwards that have it: evenly over the dates of a curve's quote, or on
   * the last date if the quote is a spot.
   */
  private double[][] openVolumes(double[] discounts) {
    double[] times = priced.product().times();
    double[][] volumes = new double[times.length][job.problem().assets()];
    for (int asset = 0; asset < job.problem().assets(); asset++) {
      Price price = priced.market().price(asset);
      boolean spot =
          asset < priced.market().tradedPrices() && job.resolved().curves().get(asset) == null;
      int from = spot ? times.length - 1 : 0;
      double[] deltaOfOne = new double[priced.market().quotes()];
      for (int date = from; date < times.length; date++) {
        double byLevel = price.scale() == Scale.LOG ? price.forward(times[date]) : 1;
        deltaOfOne[price.quoteAt(times[date])] +=
            discounts[date] * byLevel * price.levelByQuote(times[date]);
      }
      for (int date = from; date < times.length; date++) {
        int quote = price.quoteAt(times[date]);
        volumes[date][asset] = fit.deltas().get(quote).value() / deltaOfOne[quote];
      }
    }
    return volumes;
  }

  /**
   * Returns the value of each position after one of the back-test's dates, in the valuation date's
   * money. The fit's includes its forwards, which are taken off at their expected prices.
   */
  DoubleUnaryOperator valueAfter(int date) {
    int own = date - first;
    if (own + 1 == job.problem().dates()) {
      return position -> 0;
    }
    DoubleUnaryOperator whole = trader.valueAfter(own);
    IntFunction<double[]> expected = trader.forwardsAfter(own);
    double ofForwards =
        priced.hedge().forwards().stream()
            .flatMapToDouble(
                forwards ->
                    IntStream.range(own + 1, job.problem().dates())
                        .mapToDouble(later -> forwards.value(later, expected.apply(later))))
            .sum();
    return position -> discount * (whole.applyAsDouble(position) - ofForwards);
  }

  /** Returns the same for one position, with what is left of any limits on cycles. */
  double valueAfter(int date, double position, double[] left) {
    return valueAfter(date).applyAsDouble(position)
        + discount * trader.worthAfter(date - first, position, left);
  }
}
