package io.snell.request.market;

import static java.util.Objects.requireNonNull;

import io.snell.api.DatedVolatilityJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.market.FactorModel;
import io.snell.request.input.Faults;
import io.snell.request.market.StatedVolatility.Change;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Checks that each volatility is given in one form, and is not a percentage by mistake. */
final class VolatilityChecks {
  private static final int MONTHS = 12;

  /**
   * The variance of the log price that volatilities which look like percentages may add. Up to it
   * they can be meant, as over the days of an election or a cold snap, and only get a warning.
   */
  private static final double BELIEVABLE_VARIANCE = 4;

  private final PricingRequestJson request;
  private final Faults faults;

  VolatilityChecks(PricingRequestJson request, Faults faults) {
    this.request = request;
    this.faults = faults;
  }

  void check(Optional<Schedule> schedule) {
    for (StatedVolatility stated : StatedVolatility.all(request.model())) {
      form(stated);
      if (!stated.log() || !sound(stated) || !faults.sound(stated.at() + "/meanReversion")) {
        continue;
      }
      if (schedule.isPresent() && (stated.constant() != null || request.valuationDate() != null)) {
        percentages(stated, stated.steps(schedule.get()), schedule.get().maturity());
      } else if (stated.constant() != null) {
        // With no dates to judge by, a year stands in.
        percentages(
            stated, List.of(new Change(0, stated.constant(), stated.at() + "/volatility")), 1);
      }
    }
  }

  private boolean sound(StatedVolatility stated) {
    String at = stated.at();
    return faults.sound(at + "/volatility", at + "/volatilities", at + "/volatilityByMonth");
  }

  private void form(StatedVolatility stated) {
    if (!sound(stated)) {
      return;
    }
    String at = stated.at();
    List<String> given = new ArrayList<>();
    if (stated.constant() != null) {
      given.add("volatility");
    }
    if (stated.byDate() != null) {
      given.add("volatilities");
      DatedChecks.requireValuationDate(request, "volatilities have dates", faults);
      ModelChecks.oneForEachDate(
          stated.byDate(),
          at + "/volatilities",
          DatedVolatilityJson::date,
          DatedVolatilityJson::volatility,
          "volatility",
          faults);
    }
    if (stated.byMonth() != null) {
      given.add("volatilityByMonth");
      DatedChecks.requireValuationDate(request, "volatilities are given by month", faults);
      if (stated.byMonth().size() != MONTHS) {
        faults.add(
            at + "/volatilityByMonth",
            "Has %s entries, but needs 12: January to December.",
            stated.byMonth().size());
      }
    }
    if (given.isEmpty()) {
      faults.add(
          at + "/volatility", "Is required, unless there is volatilities or volatilityByMonth.");
    } else if (given.size() > 1) {
      faults.add(
          at + "/" + given.get(1), "Give either %s or %s, not both.", given.get(0), given.get(1));
    }
  }

  private void percentages(StatedVolatility stated, List<Change> steps, double maturity) {
    double speed = requireNonNull(stated.meanReversion());
    double variance = 0;
    double largest = 0;
    Change highest = steps.get(0);
    for (int i = 0; i < steps.size(); i++) {
      Change step = steps.get(i);
      double from = i == 0 ? 0 : Math.max(step.from(), 0);
      double to = i + 1 < steps.size() ? Math.min(steps.get(i + 1).from(), maturity) : maturity;
      if (to <= from) {
        continue;
      }
      variance *= Math.exp(-2 * speed * (to - from));
      if (stated.looksLikePercentage(step.value())) {
        variance += step.value() * step.value() * FactorModel.decayIntegral(2 * speed, to - from);
        highest = largest == 0 || step.value() > highest.value() ? step : highest;
        largest = Math.max(largest, variance);
      }
    }
    if (largest > BELIEVABLE_VARIANCE) {
      faults.add(
          highest.pointer(),
          "Is %s, which means %s%%. Did you mean %s?",
          highest.value(),
          100 * highest.value(),
          asFraction(highest.value()));
    }
  }

  private static String asFraction(double percent) {
    return percent == Math.rint(percent)
        ? String.format(Locale.ROOT, "%.2f", percent / 100)
        : Faults.plain(percent / 100);
  }
}
