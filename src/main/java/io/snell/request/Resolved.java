package io.snell.request;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.AdaptiveMethodJson;
import io.snell.api.AmbiguityJson;
import io.snell.api.MethodJson;
import io.snell.api.NoAmbiguityJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.SideJson;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.control.Rationing;
import io.snell.engine.market.Market;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Product;
import io.snell.engine.product.plant.Plant;
import io.snell.request.curve.Curve;
import io.snell.request.fields.StatedPrice;
import io.snell.request.hedge.Hedges;
import io.snell.request.input.Json;
import io.snell.request.market.Models;
import io.snell.request.schedule.Schedule;
import io.snell.request.terms.Contracts;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An accepted request beside its meaning in the engine's terms.
 *
 * @param curves by price, the steps that the engine's curve has, or null for a price with a spot
 * @param problem still without the volumes of an intrinsic hedge; see {@link #toPrice}
 */
public record Resolved(
    PricingRequestJson request, Schedule schedule, List<@Nullable Curve> curves, Problem problem) {
  public static Resolved of(PricingRequestJson sent) {
    PricingRequestJson request = FirstRelease.withoutStandIn(sent);
    return of(request, Schedule.of(request));
  }

  /** Resolves a request on some of its dates. */
  public static Resolved of(PricingRequestJson request, Schedule schedule) {
    List<@Nullable Curve> curves = Models.curves(request, schedule);
    Market model = Models.model(request, schedule, curves);
    Product product = Contracts.product(request, schedule, model);
    return new Resolved(
        request,
        schedule,
        curves,
        new Problem(
            model,
            product,
            Models.ambiguity(request),
            request.side() == SideJson.BUYER ? Side.BUYER : Side.SELLER,
            Hedges.stated(request, schedule, model, product)));
  }

  /** Returns the whole problem. An intrinsic hedge needs a plan, which is too slow for a check. */
  public Problem toPrice() {
    return toPrice(() -> Intrinsic.of(PreparedProblem.of(problem)));
  }

  /** Does the same for a caller who keeps that plan. */
  public Problem toPrice(Supplier<KnownPrices.Plan> intrinsic) {
    return Hedges.isIntrinsic(request)
        ? Intrinsic.hedged(PreparedProblem.of(problem), intrinsic.get())
        : problem;
  }

  /** Returns the place of the price that is sold or traded: a plant's power, or else the first. */
  public int mainPrice() {
    return problem.product() instanceof Plant plant ? plant.prices().power() : 0;
  }

  /** Returns the name of a price, if the model gives it one. */
  public @Nullable String nameOf(int price) {
    List<StatedPrice> all = StatedPrice.all(request.model());
    return price < all.size() ? all.get(price).name() : null;
  }

  public Resolved with(Rationing fees) {
    return new Resolved(request, schedule, curves, problem.with(fees));
  }

  /** Opens a stored request. */
  public static Resolved open(String stored) {
    return of(read(stored));
  }

  public static PricingRequestJson read(String stored) {
    return Json.MAPPER.readValue(stored, PricingRequestJson.class);
  }

  /**
   * Returns the text to store. It spells out every default of the schema, so that it keeps its
   * meaning, and two ways of writing one request give one text.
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

  /** Returns whether gammas and vegas are wanted. */
  public boolean sensitivities() {
    return Boolean.TRUE.equals(request.sensitivities());
  }

  /** Returns one line that tells the request from others in a list. */
  public String description() {
    return Description.of(this);
  }

  /** Returns what is odd about the request, though it can be priced. */
  public List<String> warnings() {
    List<String> warnings = TermsWarnings.about(this);
    warnings.addAll(MarketWarnings.about(this));
    warnings.addAll(Hedges.warnings(request, schedule));
    return warnings;
  }
}
