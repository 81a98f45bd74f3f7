package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNull;

import io.snell.api.CyclesJson;
import io.snell.engine.policy.ExercisePolicy;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.Product;
import io.snell.request.Resolved;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Json;
import org.jspecify.annotations.Nullable;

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

  /** Returns the policy of a fit that charged fees for cycles, which its result lists. */
  public StoredPolicy charging(String storedResult) {
    CyclesJson cycles =
        Json.MAPPER.treeToValue(
            Json.MAPPER.readTree(storedResult).required("cycles"), CyclesJson.class);
    return new StoredPolicy(
        resolved.with(
            product()
                .rationing()
                .charging(
                    ration ->
                        ration.limit().daily()
                            ? Numbers.array(requireNonNull(cycles.dailyFees()))
                            : new double[] {requireNonNull(cycles.fee())})));
  }

  /** Returns whether advice needs {@link #charging}. */
  public boolean hasCycleLimits() {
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

  /** Returns the intrinsic schedule, which is planned when it is first asked for. */
  public synchronized KnownPrices.Plan intrinsic() {
    if (intrinsic == null) {
      intrinsic = Intrinsic.of(problem);
    }
    return intrinsic;
  }
}
