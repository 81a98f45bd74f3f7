package io.snell.request;

import static io.snell.request.input.Faults.plain;

import io.snell.api.CurvePointJson;
import io.snell.api.DividendJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.request.curve.Curve;
import io.snell.request.curve.CurveWarnings;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.market.Indices;
import io.snell.request.market.Models;
import io.snell.request.market.StatedVolatility;
import io.snell.request.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;

/** Notes on market data that is valid but may not mean what its author thinks. */
final class MarketWarnings {
  private static final double HIGH_VOLATILITY = 2;

  private final Resolved resolved;
  private final PricingRequestJson request;
  private final Schedule schedule;
  private final Market model;
  private final List<String> warnings = new ArrayList<>();

  private MarketWarnings(Resolved resolved) {
    this.resolved = resolved;
    request = resolved.request();
    schedule = resolved.schedule();
    model = resolved.problem().market();
  }

  static List<String> about(Resolved resolved) {
    MarketWarnings market = new MarketWarnings(resolved);
    market.intensities();
    market.volatilities();
    market.dividends();
    market.curves();
    return market.warnings;
  }

  private void intensities() {
    Ambiguity ambiguity = resolved.problem().ambiguity();
    boolean movesIntensity =
        (ambiguity instanceof Ambiguity.Ball ball && ball.intensity() > 0)
            || (ambiguity instanceof Ambiguity.Box box && box.intensity() > 0);
    if (movesIntensity && model.factorModel().jumps().isEmpty()) {
      warnings.add("The intensity radius has no effect, because the model has no jumps.");
    } else if (movesIntensity && Models.intensities(request.model()).contains(0.0)) {
      warnings.add("The intensity radius does not apply to a jump or spike whose intensity is 0.");
    }
  }

  private void volatilities() {
    for (StatedVolatility stated : StatedVolatility.all(request.model())) {
      double highest =
          stated.steps(schedule).stream()
              .mapToDouble(StatedVolatility.Change::value)
              .max()
              .orElse(0);
      if (model instanceof Lognormal
          ? highest >= HIGH_VOLATILITY
          : stated.log() && stated.looksLikePercentage(highest)) {
        warnings.add(
            "A volatility is %s, which means %s%%. Volatilities are fractions: %s is %s%%."
                .formatted(
                    plain(highest), plain(100 * highest), plain(highest / 100), plain(highest)));
        return;
      }
    }
  }

  private void dividends() {
    if (request.model() instanceof LognormalModelJson lognormal
        && lognormal.assets().stream()
            .flatMap(asset -> Parts.orNone(asset.dividends()).stream())
            .map(DividendJson::date)
            .anyMatch(date -> date.equals(request.valuationDate()))) {
      warnings.add(
          "A dividend falls on the valuation date, and was taken off the spot. Leave it out if the spot is already without it.");
    }
  }

  private void curves() {
    List<StatedPrice> prices = StatedPrice.all(request.model());
    for (int i = 0; i < prices.size(); i++) {
      StatedPrice price = prices.get(i);
      Curve curve = resolved.curves().get(i);
      if (curve != null) {
        String name = price.name() == null ? "forward curve" : "forward curve of " + price.name();
        warnings.addAll(
            CurveWarnings.about(curve, name, Indices.momentsRead(request, price, schedule)));
        // Fuel, carbon and indices have no pattern within the day.
        if (schedule.timed() && i == resolved.mainPrice()) {
          CurveWarnings.unshaped(curve, schedule.moments()).ifPresent(warnings::add);
        }
      } else if (price.shape() != null) {
        warnings.add("The shape has no effect, because the model has a spot and no forwardCurve.");
      }
    }
    List<CurvePointJson> strikes = Parts.strikeCurve(request);
    if (!strikes.isEmpty()) {
      Curve curve = Curve.of(strikes, schedule.requireDayCount().zone());
      warnings.addAll(CurveWarnings.about(curve, "strike curve", schedule.moments()));
    }
    if (schedule.dated() && !schedule.timed() && Parts.curvesHaveTimesOfDay(request)) {
      warnings.add(
          "A curve has times of day, but the exercise dates are whole days, so each takes the price at 00:00.");
    }
    if (schedule.timed()
        && request.timeZone() == null
        && Parts.forwardPoints(request)
            .anyMatch(point -> point.date() != null && point.date().matches(".*T.*[+-].*"))) {
      warnings.add(
          "The forward curve's times have offsets, but there is no timeZone, so days start at 00:00 UTC.");
    }
  }
}
