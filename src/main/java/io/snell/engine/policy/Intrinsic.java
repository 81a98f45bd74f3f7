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
    Rationing free =
        prepared.product().rationing().charging(ration -> new double[ration.fees().length]);
    return new KnownPrices(prepared, 0, start)
        .plan(0, prepared.dates(), start, free.today(), prepared::forwards, left -> 0, free);
  }

  /** Returns by date and price what that plan delivers, or less than 0 what it takes. */
  public static double[][] volumes(PreparedProblem prepared) {
    return of(prepared).moves().stream()
        .map(move -> move.delivered(prepared, prepared.forwards(move.date())))
        .toArray(double[][]::new);
  }

  /** Returns a problem whose forwards also sell those volumes. */
  public static Problem hedged(Problem problem) {
    Hedge hedge = problem.hedge();
    Forwards whole = hedge.forwards().orElseThrow().plus(volumes(PreparedProblem.of(problem)));
    return problem.with(new Hedge(Optional.of(whole), hedge.factors()));
  }
}
