package io.snell.request;

import static io.snell.request.input.Faults.plain;
import static java.util.Objects.requireNonNull;

import io.snell.api.ContractJson;
import io.snell.api.LoadJson;
import io.snell.api.PiecewiseLinearPayoffJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.PublishedMethodJson;
import io.snell.api.VolumesJson;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Lognormal;
import io.snell.engine.problem.Problem;
import io.snell.request.fields.StrikeFields;
import io.snell.request.schedule.Schedule;
import java.util.Locale;

/** One line that tells a request from the others in a list. */
final class Description {
  private Description() {}

  static String of(Resolved resolved) {
    PricingRequestJson request = resolved.request();
    Problem problem = resolved.problem();
    String terms = terms(request);
    return String.join(
            "; ",
            Character.toUpperCase(terms.charAt(0))
                + terms.substring(1)
                + ", "
                + dates(resolved.schedule()),
            model(problem),
            ambiguity(problem.ambiguity()),
            (problem.hedge().isNone() ? "" : "hedged ")
                + problem.side().name().toLowerCase(Locale.ROOT))
        + (request.method() instanceof PublishedMethodJson ? "; published method" : "")
        + (request.backtest() == null ? "" : "; back-test");
  }

  private static String terms(PricingRequestJson request) {
    String unit = request.unit() == null ? "" : " " + request.unit();
    if (request.plant() != null) {
      double most =
          request.plant().loads().stream().mapToDouble(LoadJson::power).max().orElseThrow();
      return "plant of " + plain(most) + (unit.equals(" MWh") ? " MW" : "");
    } else if (request.storage() != null) {
      return "store of " + plain(request.storage().capacity()) + unit;
    }
    ContractJson contract = requireNonNull(request.contract());
    VolumesJson volumes = contract.volumes();
    if (volumes != null) {
      return payoff(contract) + ", up to " + plain(volumes.maxPerDate()) + unit + " a date";
    }
    return payoff(contract) + (contract.rights() == 1 ? "" : ", " + contract.rights() + " rights");
  }

  private static String payoff(ContractJson contract) {
    if (contract.payoff() instanceof PiecewiseLinearPayoffJson) {
      return "piecewise linear payoff";
    }
    StrikeFields struck = StrikeFields.of(contract.payoff());
    return struck.shape().name().toLowerCase(Locale.ROOT)
        + (struck.strike() == null ? " with strikes by date" : " at " + plain(struck.strike()))
        + (struck.index() == null ? "" : " plus an index");
  }

  private static String dates(Schedule schedule) {
    String count = counted(schedule.size(), "date");
    if (!schedule.dated()) {
      double years = Math.rint(schedule.maturity() * 1000) / 1000;
      return count + " over " + plain(years) + (years == 1 ? " year" : " years");
    }
    return schedule.size() == 1
        ? "on " + schedule.name(0)
        : count + " from " + schedule.day(0) + " to " + schedule.day(schedule.size() - 1);
  }

  private static String model(Problem problem) {
    int drivers = problem.market().volatilities().size();
    boolean jumps = !problem.market().factorModel().jumps().isEmpty();
    if (problem.market() instanceof Lognormal) {
      return counted(drivers, "lognormal asset") + (jumps ? " with jumps" : "");
    }
    int prices = problem.market().tradedPrices();
    return (prices > 1 ? prices + " prices on " : "")
        + counted(drivers, "mean-reverting factor")
        + (jumps ? " with spikes" : "");
  }

  private static String ambiguity(Ambiguity ambiguity) {
    if (ambiguity instanceof Ambiguity.Ball ball) {
      return "ball" + radii(ball.drift(), ball.intensity());
    } else if (ambiguity instanceof Ambiguity.Box box) {
      return "box" + radii(box.drift(), box.intensity());
    }
    return ambiguity instanceof Ambiguity.Scenarios ? "scenarios" : "no ambiguity";
  }

  private static String radii(double drift, double intensity) {
    return " " + plain(drift) + (intensity > 0 ? ", intensity " + plain(intensity) : "");
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
