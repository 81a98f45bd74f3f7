package io.snell.pricing.exercise;

import io.snell.engine.market.Underlying;
import io.snell.engine.policy.ExercisePolicy;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.Product;
import io.snell.engine.product.plant.Plant;
import io.snell.request.Resolved;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A stored request, ready to answer questions from any thread. */
public final class StoredPolicy {
  private final Resolved resolved;
  private final PreparedProblem problem;
  private final ExercisePolicy policy;
  private final Holding holding;
  private KnownPrices.@Nullable Plan intrinsic;

  public StoredPolicy(Resolved resolved) {
    this.resolved = resolved;
    problem = PreparedProblem.of(resolved.problem());
    policy = new ExercisePolicy(problem);
    holding = Holding.of(resolved, problem);
  }

  /** Returns the policy of a fit that charged fees for cycles or starts, which its result lists. */
  public StoredPolicy charging(String storedResult) {
    JsonNode result = Json.MAPPER.readTree(storedResult);
    String once = product() instanceof Plant ? "/plant/startFee" : "/cycles/fee";
    return new StoredPolicy(
        resolved.with(
            product()
                .rationing()
                .charging(
                    ration ->
                        ration.limit().daily()
                            ? Json.MAPPER.treeToValue(
                                result.requiredAt("/cycles/dailyFees"), double[].class)
                            : new double[] {result.requiredAt(once).asDouble()})));
  }

  /** Returns whether advice needs {@link #charging}. */
  public boolean hasFees() {
    return !product().rationing().isNone();
  }

  public static StoredPolicy of(String request) {
    return new StoredPolicy(Resolved.open(request));
  }

  public Resolved resolved() {
    return resolved;
  }

  public PreparedProblem problem() {
    return problem;
  }

  public ExercisePolicy policy() {
    return policy;
  }

  Product product() {
    return problem.product();
  }

  public Holding holding() {
    return holding;
  }

  /** Returns the price that answers show: the main one, or a combination of assets. */
  double price(double[] prices) {
    return spread(prices) == null
        ? product().underlying().of(prices)
        : prices[resolved.mainPrice()];
  }

  /** Returns the spark spread, or the price less its index, if the product has either. */
  @Nullable Double spread(double[] prices) {
    Underlying underlying = product().underlying();
    return underlying.kind() == Underlying.Kind.LINEAR ? Numbers.tidy(underlying.of(prices)) : null;
  }

  /** Returns the intrinsic schedule, which is planned when it is first asked for. */
  public synchronized KnownPrices.Plan intrinsic() {
    if (intrinsic == null) {
      intrinsic = Intrinsic.of(problem);
    }
    return intrinsic;
  }
}
