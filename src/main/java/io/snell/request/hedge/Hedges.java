package io.snell.request.hedge;

import io.snell.api.ForwardSaleJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.market.Market;
import io.snell.engine.problem.Hedge;
import io.snell.engine.product.Forwards;
import io.snell.engine.product.Product;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.input.Faults;
import io.snell.request.schedule.Schedule;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Periods;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Maps a request's hedge to the engine's. */
public final class Hedges {
  /** The coming exercise dates of a forward: from the first up to, but not, the end. */
  record Dates(int first, int end) {
    static Dates of(ForwardSaleJson forward, Schedule schedule) {
      return period(forward)
          .map(
              days ->
                  new Dates(
                      schedule.before(days.first()), schedule.before(days.last().plusDays(1))))
          .orElse(new Dates(0, schedule.size()));
    }
  }

  private Hedges() {}

  /**
   * Returns the hedge, but not yet the volumes of its intrinsic part, which take a plan to find.
   */
  public static Hedge stated(
      PricingRequestJson request, Schedule schedule, Market market, Product product) {
    List<Integer> factors =
        request.hedge() == null
            ? List.of()
            : Parts.orNone(request.hedge().factors()).stream().distinct().sorted().toList();
    if (forwards(request).isEmpty() && !isIntrinsic(request)) {
      return new Hedge(Optional.empty(), factors);
    }
    double[][] sold = new double[schedule.size()][market.prices().size()];
    for (ForwardSaleJson forward : forwards(request)) {
      Dates dates = Dates.of(forward, schedule);
      int asset = StatedPrice.find(request.model(), forward.of()).orElseThrow();
      for (int date = dates.first(); date < dates.end(); date++) {
        sold[date][asset] += forward.sold() / (dates.end() - dates.first());
      }
    }
    return new Hedge(Optional.of(Forwards.of(sold, market, product)), factors);
  }

  public static boolean isIntrinsic(PricingRequestJson request) {
    return request.hedge() != null && Boolean.TRUE.equals(request.hedge().intrinsic());
  }

  /** Returns notes on forwards whose delivery began before the valuation date. */
  public static List<String> warnings(PricingRequestJson request, Schedule schedule) {
    List<String> past = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (ForwardSaleJson forward : forwards(request)) {
      Dates dates = Dates.of(forward, schedule);
      if (hasBegun(forward, schedule) && dates.first() == dates.end()) {
        past.add(String.valueOf(forward.period()));
      } else if (hasBegun(forward, schedule) && schedule.dropped() > 0) {
        warnings.add(
            "The forward for %s has begun to deliver. Its volume counts as what is left today."
                .formatted(forward.period()));
      }
    }
    if (!past.isEmpty()) {
      warnings.add(
          "These forwards have no coming exercise date, and were dropped: "
              + Faults.brief(String.join(", ", past))
              + ".");
    }
    return warnings;
  }

  static boolean hasBegun(ForwardSaleJson forward, Schedule schedule) {
    return period(forward)
        .filter(days -> days.first().isBefore(schedule.requireDayCount().today()))
        .isPresent();
  }

  static List<ForwardSaleJson> forwards(PricingRequestJson request) {
    return request.hedge() == null ? List.of() : Parts.orNone(request.hedge().forwards());
  }

  private static Optional<DeliveryPeriod> period(ForwardSaleJson forward) {
    return Optional.ofNullable(forward.period()).flatMap(Periods::read);
  }
}
