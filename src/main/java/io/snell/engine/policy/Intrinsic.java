package io.snell.engine.policy;

import io.snell.engine.control.Rationing;
import io.snell.engine.problem.Hedge;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Forwards;
import java.util.Optional;

/** The best schedule if the prices followed their forward curve. */
public final class Intrinsic {
  private Intrinsic() {}

  /** Plans from today's position, along the reference model's expected prices. */
  public static KnownPrices.Plan of(PreparedProblem prepared) {
    double start = prepared.start();
    Rationing limits = prepared.product().rationing();
    return new KnownPrices(prepared, 0, start)
        .plan(0, prepared.dates(), start, limits.today(), prepared::forwards, left -> 0, limits);
  }

  /** Returns by date and price what that plan delivers, or less than 0 what it takes. */
  public static double[][] volumes(PreparedProblem prepared, KnownPrices.Plan plan) {
    return plan.moves().stream()
        .map(move -> move.delivered(prepared, prepared.forwards(move.date())))
        .toArray(double[][]::new);
  }

  /** Returns the problem whose forwards also sell those volumes. */
  public static Problem hedged(PreparedProblem prepared, KnownPrices.Plan plan) {
    Hedge hedge = prepared.problem().hedge();
    Forwards whole = hedge.forwards().orElseThrow().plus(volumes(prepared, plan));
    return prepared.problem().with(new Hedge(Optional.of(whole), hedge.factors()));
  }
}
