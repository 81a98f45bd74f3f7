package io.snell.request.terms;

import static java.util.Objects.requireNonNull;

import io.snell.api.ContractJson;
import io.snell.api.PayoffJson;
import io.snell.api.PayoffPointJson;
import io.snell.api.PiecewiseLinearPayoffJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.SettlementJson;
import io.snell.api.UnderlyingJson;
import io.snell.engine.control.Rationing;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.Underlying;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.Product;
import io.snell.engine.product.plant.Plant;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.product.volumes.Store;
import io.snell.request.curve.Curve;
import io.snell.request.fields.Numbers;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StrikeFields;
import io.snell.request.market.Indices;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.DayCount;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Maps a request's contract, store or plant to the engine's product. */
public final class Contracts {
  private Contracts() {}

  public static Product product(PricingRequestJson request, Schedule schedule, Market market) {
    double[] payments = paymentTimes(Parts.settlement(request), schedule);
    if (request.plant() != null) {
      return Plant.of(
          schedule.times(),
          Plants.terms(request.plant(), schedule),
          Plants.prices(request.model()),
          payments);
    } else if (request.storage() != null) {
      return new Store(
          schedule.times(),
          Volumes.store(request.storage(), schedule),
          payments,
          Rationing.free(CycleLimits.of(request.storage(), schedule)));
    }
    ContractJson contract = requireNonNull(request.contract());
    boolean basket = market instanceof Lognormal && market.prices().size() > 1;
    return new Contract(
        payoff(contract.payoff(), schedule),
        basket
            ? combination(requireNonNull(underlying(contract.payoff())))
            : Indices.underlying(request, market).orElse(Underlying.SINGLE),
        schedule.times(),
        contract.volumes() == null ? rights(contract) : Volumes.swing(contract, schedule),
        contract.quantity(),
        payments);
  }

  private static Underlying combination(UnderlyingJson underlying) {
    return switch (underlying) {
      case MAX -> Underlying.MAX;
      case MIN -> Underlying.MIN;
      case AVERAGE -> Underlying.AVERAGE;
      case GEOMETRIC -> Underlying.GEOMETRIC;
      case SPREAD -> Underlying.SPREAD;
    };
  }

  private static double[] paymentTimes(@Nullable SettlementJson settlement, Schedule schedule) {
    if (settlement == null) {
      return schedule.times();
    }
    return IntStream.range(0, schedule.size())
        .mapToObj(date -> YearMonth.from(schedule.day(date)).plusMonths(1))
        .map(month -> month.atDay(Math.min(settlement.dayOfNextMonth(), month.lengthOfMonth())))
        .mapToDouble(schedule.requireDayCount()::years)
        .toArray();
  }

  public static Rights rights(ContractJson contract) {
    return new Rights(
        contract.rights(),
        contract.minRights(),
        contract.maxPerDate(),
        contract.refraction(),
        contract.shortfallPenalty());
  }

  private static Payoff payoff(PayoffJson payoff, Schedule schedule) {
    if (payoff instanceof PiecewiseLinearPayoffJson lines) {
      List<PayoffPointJson> points = sorted(lines);
      return new Payoff.PiecewiseLinear(
          points.stream().mapToDouble(PayoffPointJson::price).toArray(),
          points.stream().mapToDouble(PayoffPointJson::value).toArray());
    }
    StrikeFields struck = StrikeFields.of(payoff);
    return new Payoff.Struck(struck.shape(), strikes(struck, schedule));
  }

  private static double[] strikes(StrikeFields payoff, Schedule schedule) {
    if (payoff.strikeCurve() != null) {
      DayCount count = schedule.requireDayCount();
      Anchor curve = Curve.of(payoff.strikeCurve(), count.zone()).inYears(count);
      return Arrays.stream(schedule.times()).map(curve::priceAt).toArray();
    }
    List<Double> strikes = payoff.strikes();
    return strikes == null
        ? new double[] {requireNonNull(payoff.strike())}
        : Numbers.array(strikes.subList(schedule.dropped(), strikes.size()));
  }

  static List<PayoffPointJson> sorted(PiecewiseLinearPayoffJson lines) {
    return lines.points().stream().sorted(Comparator.comparing(PayoffPointJson::price)).toList();
  }

  public static @Nullable UnderlyingJson underlying(PayoffJson payoff) {
    return payoff instanceof PiecewiseLinearPayoffJson lines
        ? lines.underlying()
        : StrikeFields.of(payoff).underlying();
  }
}
