package io.snell.request.fields;

import io.snell.api.CurvePointJson;
import io.snell.api.ExerciseJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.PayoffJson;
import io.snell.api.PiecewiseLinearPayoffJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.SettlementJson;
import io.snell.api.ZeroRateJson;
import io.snell.request.time.LocalTimes;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts that several kinds of request share. The request may be partly unreadable, and a
 * part that could not be read counts as absent.
 */
public final class Parts {
  private Parts() {}

  /** Returns the pointer to the request's contract or store. */
  public static String terms(PricingRequestJson request) {
    return request.storage() == null ? "/contract" : "/storage";
  }

  public static @Nullable ExerciseJson exercise(PricingRequestJson request) {
    if (request.storage() != null) {
      return request.storage().exercise();
    }
    return request.contract() == null ? null : request.contract().exercise();
  }

  public static @Nullable SettlementJson settlement(PricingRequestJson request) {
    if (request.storage() != null) {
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

  public static List<CurvePointJson> forwardCurve(PricingRequestJson request) {
    return request.model() instanceof MeanRevertingModelJson model
        ? orNone(model.forwardCurve())
        : List.of();
  }

  public static List<CurvePointJson> strikeCurve(PricingRequestJson request) {
    PayoffJson payoff = request.contract() == null ? null : request.contract().payoff();
    return payoff == null || payoff instanceof PiecewiseLinearPayoffJson
        ? List.of()
        : orNone(StrikeFields.of(payoff).strikeCurve());
  }

  public static boolean curvesHaveTimesOfDay(PricingRequestJson request) {
    return Stream.concat(forwardCurve(request).stream(), strikeCurve(request).stream())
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
