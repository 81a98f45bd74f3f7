package io.snell.pricing.backtest;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.BacktestPricingJson;
import io.snell.api.DatedMoveJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.ForesightJson;
import io.snell.api.HedgingJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.Fees;
import io.snell.engine.estimate.Refit;
import io.snell.engine.fit.Resolution;
import io.snell.engine.market.Lognormal;
import io.snell.engine.math.RandomStream;
import io.snell.engine.policy.Move;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Forwards;
import io.snell.pricing.exercise.Held;
import io.snell.pricing.exercise.Holding;
import io.snell.pricing.exercise.StoredPolicy;
import io.snell.request.Resolved;
import io.snell.request.schedule.Schedule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Follows the policy through the prices that came, with its later pricings and its forwards. */
final class PolicyRun {
  final List<DatedMoveJson.Builder> rows = new ArrayList<>();
  final List<BacktestPricingJson> pricings = new ArrayList<>();
  final ForwardBook book;

  private final BacktestInput input;
  private final Resolution resolution;
  private final Execution execution;
  private final HedgingJson hedging;
  private final Holding holding;
  private Held held;

  /** The latest pricing, and the one that decides while refraction keeps that one waiting. */
  private Pricing latest;

  private Pricing deciding;

  /** The row of the latest pricing, with the cash and the forwards' gains since. */
  private BacktestPricingJson.Builder row = BacktestPricingJson.builder();

  private double cash;
  private double gains;

  PolicyRun(BacktestInput input, Pricing first, Resolution resolution, Execution execution) {
    this.input = input;
    this.resolution = resolution;
    this.execution = execution;
    hedging = requireNonNullElse(input.stated.hedging(), HedgingJson.NONE);
    holding = first.job.holding();
    held = holding.held(DecisionRequestJson.builder().build());
    book = new ForwardBook(input.job.problem());
    latest = first;
    deciding = first;
  }

  /**
   * Runs to the end of the prices, or until the time for a pricing runs out, and returns the value
   * of what is then left.
   */
  double run() {
    roll(input.today(), 0, latest, latest.job.problem()::forwards);
    try {
      for (int done = 0; done < input.pricingDays.size(); done++) {
        LocalDate day = input.pricingDays.get(done);
        tradeUntil(input.firstAfter(day));
        execution.monitor().progress((double) done / input.pricingDays.size(), "back-testing");
        priceAgain(day);
      }
      tradeUntil(input.prices.dates());
    } catch (OutOfTime e) {
      tradeUntil(Math.max(rows.size(), 1));
    }
    int end = rows.size();
    double left = 0;
    if (end < input.job.schedule().size()) {
      int last = end - 1 - deciding.first;
      IntFunction<double[]> expected = deciding.trader.forwardsAfter(last);
      gains += book.roll(end, date -> expected.apply(date - deciding.first), date -> nothing());
      left =
          deciding.valueAfter(
              end - 1, deciding.job.holding().position(last + 1, held), held.left());
    }
    endRow();
    return left;
  }

  private void tradeUntil(int limit) {
    Schedule schedule = input.job.schedule();
    while (rows.size() < limit) {
      execution.checkCancelled();
      int date = rows.size();
      deciding = date >= latest.first ? latest : deciding;
      int known =
          input.stated.foresight() == ForesightJson.DAY
              ? input.firstAfter(schedule.day(date))
              : date + 1;
      int end = Math.min(known, deciding == latest ? limit : Math.min(limit, latest.first));
      for (Move move : deciding.trader.moves(date - deciding.first, end - deciding.first, held)) {
        double[] prices = input.prices.on(rows.size());
        double paid = deciding.discount * move.cash(deciding.job.problem(), prices) + 0.0;
        held = deciding.job.holding().after(held, move);
        cash += paid;
        gains += book.deliver(rows.size(), prices);
        rows.add(deciding.trader.row(move, held).dateIndex(rows.size()).cash(paid));
      }
    }
  }

  private void priceAgain(LocalDate day) {
    int next = rows.size();
    int first = next + held.blockedDates();
    PricingRequestJson request = input.job.request();
    Pricing again =
        holding
            .resumed(request, held)
            .filter(rest -> first < input.job.schedule().size())
            .map(rest -> fit(LaterRequests.on(day, first, rest, input), first))
            .orElse(null);
    roll(day, next, again, LaterRequests.forwards(day, next, input));
    if (again != null) {
      latest = again;
      // A limit by day counts only where it spans several dates, which it may no longer do.
      held = held.with(again.job.problem().product().rationing().today());
    }
  }

  private Pricing fit(Resolved rest, int first) {
    long key = RandomStream.key(rest.request().seed(), -first - 1);
    StoredPolicy plain = new StoredPolicy(rest);
    Problem problem = Fees.chosen(rest.toPrice(plain::intrinsic), key, execution);
    PreparedProblem prepared = PreparedProblem.of(problem);
    Refit fit =
        Refit.of(
            prepared,
            AdaptivePricer.fitter(prepared),
            resolution,
            hedging == HedgingJson.DELTAS,
            key,
            execution);
    return new Pricing(rest, problem, plain::intrinsic, fit, first, input);
  }

  /**
   * Trades to a pricing's forwards. Dates that none covers keep only those that the request lists.
   */
  private void roll(
      LocalDate day, int next, @Nullable Pricing pricing, IntFunction<double[]> curve) {
    double[][] volumes = pricing == null ? new double[0][] : pricing.volumes(hedging);
    int first = input.job.schedule().size() - volumes.length;
    Optional<Forwards> listed =
        input.job.problem().hedge().forwards().filter(all -> hedging == HedgingJson.NONE);
    gains +=
        book.roll(
            next,
            curve,
            date ->
                date >= first
                    ? volumes[date - first]
                    : listed.map(all -> all.sold()[date]).orElse(nothing()));
    if (day.isAfter(input.today())) {
      endRow();
    }
    double[] sold = book.netSold(next);
    boolean assets = input.job.problem().market() instanceof Lognormal;
    row =
        BacktestPricingJson.builder()
            .date(day)
            .value(pricing == null ? null : pricing.value())
            .sold(assets ? Arrays.stream(sold).sum() : sold[input.job.mainPrice()]);
    holding.write(row, held);
  }

  private double[] nothing() {
    return new double[input.job.problem().market().prices().size()];
  }

  private void endRow() {
    pricings.add(row.cash(cash).hedges(gains).build());
    cash = 0;
    gains = 0;
  }
}
