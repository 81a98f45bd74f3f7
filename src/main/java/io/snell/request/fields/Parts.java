package io.snell.request.fields;

import io.snell.api.ContractJson;
import io.snell.api.CurvePointJson;
import io.snell.api.ExerciseJson;
import io.snell.api.IndexJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.PiecewiseLinearPayoffJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.SettlementJson;
import io.snell.api.ZeroRateJson;
import io.snell.request.time.LocalTimes;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts that several kinds of request share. The request may be partly unreadable, and a
 * part that could not be read counts as absent.
 */
public final class Parts {
  private Parts() {}

  /** Returns the pointer to the request's contract, store or plant. */
  public static String terms(PricingRequestJson request) {
    return request.plant() != null
        ? "/plant"
        : request.storage() != null ? "/storage" : "/contract";
  }

  public static @Nullable ExerciseJson exercise(PricingRequestJson request) {
    if (request.plant() != null) {
      return request.plant().exercise();
    } else if (request.storage() != null) {
      return request.storage().exercise();
    }
    return request.contract() == null ? null : request.contract().exercise();
  }

  public static @Nullable SettlementJson settlement(PricingRequestJson request) {
    if (request.plant() != null) {
      return request.plant().settlement();
    } else if (request.storage() != null) {
      return request.storage().settlement();
    }
    return request.contract() == null ? null : request.contract().settlement();
  }

  public static List<ZeroRateJson> zeroRates(PricingRequestJson request) {
    if (request.model() instanceof LognormalModelJson model) {
      return orNone(model.zeroRates());
    }
    return request.model() instanceof MeanRevertingModelJson model
        ? orNone(model.zeroRates())
        : List.of();
  }

  /** Returns the points of all forward curves. */
  public static Stream<CurvePointJson> forwardPoints(PricingRequestJson request) {
    return StatedPrice.all(request.model()).stream()
        .flatMap(price -> orNone(price.forwardCurve()).stream());
  }

  public static List<CurvePointJson> strikeCurve(PricingRequestJson request) {
    return strike(request).map(StrikeFields::strikeCurve).orElse(List.of());
  }

  public static Optional<IndexJson> index(PricingRequestJson request) {
    return strike(request).map(StrikeFields::index);
  }

  private static Optional<StrikeFields> strike(PricingRequestJson request) {
    return Optional.ofNullable(request.contract())
        .map(ContractJson::payoff)
        .filter(payoff -> !(payoff instanceof PiecewiseLinearPayoffJson))
        .map(StrikeFields::of);
  }

  public static boolean curvesHaveTimesOfDay(PricingRequestJson request) {
    return Stream.concat(forwardPoints(request), strikeCurve(request).stream())
        .anyMatch(
            point ->
                point != null && point.date() != null && LocalTimes.hasTimeOfDay(point.date()));
  }

  public static <T> List<T> orNone(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  /** Visits the entries that could be read, each with its pointer. */
  public static <T> void each(@Nullable List<T> list, String pointer, BiConsumer<T, String> visit) {
    for (int i = 0; list != null && i < list.size(); i++) {
      if (list.get(i) != null) {
        visit.accept(list.get(i), pointer + "/" + i);
      }
    }
  }
}
