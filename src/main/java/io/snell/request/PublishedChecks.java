package io.snell.request;

import io.snell.api.HedgeJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.PublishedMethodJson;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.market.StatedVolatility;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Refuses, by name, the fields that the paper's own estimators do not cover. */
final class PublishedChecks {
  private PublishedChecks() {}

  static void check(PricingRequestJson request, Faults faults) {
    if (!(request.method() instanceof PublishedMethodJson)) {
      return;
    }
    List<StatedVolatility> volatilities = StatedVolatility.all(request.model());
    Map<String, Boolean> given = new LinkedHashMap<>();
    given.put("storage", request.storage() != null);
    given.put("plant", request.plant() != null);
    given.put("index", Parts.index(request).isPresent());
    given.put("volumes", request.contract() != null && request.contract().volumes() != null);
    given.put("settlement", Parts.settlement(request) != null);
    given.put("zeroRates", !Parts.zeroRates(request).isEmpty());
    given.put("volatilities", anyHas(volatilities, StatedVolatility::byDate));
    given.put("volatilityByMonth", anyHas(volatilities, StatedVolatility::byMonth));
    if (request.model() instanceof LognormalModelJson model) {
      given.put("dividends", anyHas(model.assets(), asset -> asset.dividends()));
    } else if (request.model() instanceof MeanRevertingModelJson model) {
      given.put("prices", model.prices() != null);
      given.put("seasonalPeak", anyHas(model.factors(), factor -> factor.seasonalPeak()));
    }
    given.put(
        "hedge", request.hedge() != null && !request.hedge().equals(HedgeJson.builder().build()));
    given.put("backtest", request.backtest() != null);
    given.put("sensitivities", Boolean.TRUE.equals(request.sensitivities()));
    given.values().removeIf(isGiven -> !isGiven);
    if (!given.isEmpty()) {
      faults.add(
          "/method/type",
          "The published method does not cover %s; use the adaptive method.",
          String.join(", ", given.keySet()));
    }
  }

  private static <T> boolean anyHas(@Nullable List<T> list, Function<T, @Nullable Object> field) {
    return Parts.orNone(list).stream()
        .filter(Objects::nonNull)
        .anyMatch(t -> field.apply(t) != null);
  }
}
