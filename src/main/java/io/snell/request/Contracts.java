package io.snell.request;

import static java.util.Objects.requireNonNull;

import io.snell.api.CallPayoffJson;
import io.snell.api.ContractJson;
import io.snell.api.ForwardPayoffJson;
import io.snell.api.PayoffJson;
import io.snell.api.PayoffPointJson;
import io.snell.api.PiecewiseLinearPayoffJson;
import io.snell.api.PutPayoffJson;
import io.snell.api.StraddlePayoffJson;
import io.snell.api.UnderlyingJson;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Payoff;
import io.snell.engine.contract.Rights;
import io.snell.engine.contract.Underlying;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Maps a request's contract to the engine's. */
final class Contracts {
  /** The fields that the four payoffs with a strike share. */
  record Struck(
      Payoff.Shape shape,
      @Nullable Double strike,
      @Nullable List<Double> strikes,
      @Nullable UnderlyingJson underlying) {}

  private Contracts() {}

  static Contract contract(ContractJson contract, Schedule schedule, int assets) {
    UnderlyingJson underlying = underlying(contract.payoff());
    return new Contract(
        payoff(contract.payoff(), schedule.dropped()),
        assets == 1 ? Underlying.SINGLE : Underlying.valueOf(requireNonNull(underlying).name()),
        schedule.times(),
        rights(contract),
        contract.quantity());
  }

  static Rights rights(ContractJson contract) {
    return new Rights(
        contract.rights(),
        contract.minRights(),
        contract.maxPerDate(),
        contract.refraction(),
        contract.shortfallPenalty());
  }

  private static Payoff payoff(PayoffJson payoff, int dropped) {
    if (payoff instanceof PiecewiseLinearPayoffJson lines) {
      List<PayoffPointJson> points = sorted(lines);
      return new Payoff.PiecewiseLinear(
          points.stream().mapToDouble(PayoffPointJson::price).toArray(),
          points.stream().mapToDouble(PayoffPointJson::value).toArray());
    }
    Struck struck = struck(payoff);
    List<Double> strikes = struck.strikes();
    return new Payoff.Struck(
        struck.shape(),
        strikes == null
            ? new double[] {requireNonNull(struck.strike())}
            : Numbers.array(strikes.subList(dropped, strikes.size())));
  }

  static List<PayoffPointJson> sorted(PiecewiseLinearPayoffJson lines) {
    return lines.points().stream().sorted(Comparator.comparing(PayoffPointJson::price)).toList();
  }

  static @Nullable UnderlyingJson underlying(PayoffJson payoff) {
    return payoff instanceof PiecewiseLinearPayoffJson lines
        ? lines.underlying()
        : struck(payoff).underlying();
  }

  static Struck struck(PayoffJson payoff) {
    if (payoff instanceof CallPayoffJson p) {
      return new Struck(Payoff.Shape.CALL, p.strike(), p.strikes(), p.underlying());
    } else if (payoff instanceof PutPayoffJson p) {
      return new Struck(Payoff.Shape.PUT, p.strike(), p.strikes(), p.underlying());
    } else if (payoff instanceof StraddlePayoffJson p) {
      return new Struck(Payoff.Shape.STRADDLE, p.strike(), p.strikes(), p.underlying());
    }
    ForwardPayoffJson p = (ForwardPayoffJson) payoff;
    return new Struck(Payoff.Shape.FORWARD, p.strike(), p.strikes(), p.underlying());
  }
}
