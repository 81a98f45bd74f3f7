package io.snell.request;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.AdaptiveMethodJson;
import io.snell.api.AmbiguityJson;
import io.snell.api.MethodJson;
import io.snell.api.NoAmbiguityJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.SideJson;
import io.snell.engine.Problem;
import io.snell.engine.Side;
import io.snell.engine.model.Lognormal;
import io.snell.engine.model.MarketModel;
import io.snell.request.input.Json;
import java.time.LocalDate;
import java.util.List;

/** An accepted request beside its meaning in the engine's terms. */
public record Resolved(PricingRequestJson request, Schedule schedule, Problem problem) {
  public static Resolved of(PricingRequestJson request) {
    Schedule schedule = Schedule.of(request);
    MarketModel model = Models.model(request.model(), request.valuationDate());
    int assets = model instanceof Lognormal lognormal ? lognormal.assets().size() : 1;
    return new Resolved(
        request,
        schedule,
        new Problem(
            model,
            Contracts.contract(request.contract(), schedule, assets),
            Models.ambiguity(request.ambiguity()),
            request.side() == SideJson.BUYER ? Side.BUYER : Side.SELLER));
  }

  /** Opens a stored request. */
  public static Resolved open(String stored) {
    return of(read(stored));
  }

  public static PricingRequestJson read(String stored) {
    return Json.MAPPER.readValue(stored, PricingRequestJson.class);
  }

  /**
   * Returns the text to store. It spells out every default, so that it keeps its meaning, and two
   * ways of writing one request give one text.
   */
  public String store() {
    AmbiguityJson none = NoAmbiguityJson.builder().build();
    return Json.MAPPER.writeValueAsString(
        request.toBuilder()
            .ambiguity(requireNonNullElse(request.ambiguity(), none))
            .method(method())
            .build());
  }

  public MethodJson method() {
    return requireNonNullElse(request.method(), AdaptiveMethodJson.builder().build());
  }

  /** Returns the forward curve's dates in order, or none if the model is tied to spot prices. */
  public List<LocalDate> curveDates() {
    return List.copyOf(Models.curve(request.model()).keySet());
  }

  /** Returns what is odd about the request, though it can be priced. */
  public List<String> warnings() {
    return Warnings.about(this);
  }
}
