package io.snell.engine.problem;

import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.market.Market;
import io.snell.engine.math.Checks;
import io.snell.engine.product.Product;

/** A product, the reference model, its rivals and the side to price. */
public record Problem(Market market, Product product, Ambiguity ambiguity, Side side) {
  public Problem {
    double[] times = product.times();
    Checks.that(times.length > 0, "there must be an exercise time");
    Checks.notNegative("the first exercise time", times[0]);
    for (int i = 1; i < times.length; i++) {
      Checks.positive("the distance between exercise times", times[i] - times[i - 1]);
    }
  }

  /** Returns the same product under the reference model alone. */
  public Problem withoutAmbiguity() {
    return new Problem(market, product, new Ambiguity.None(), side);
  }

  /** Returns all the rival models, also those that cannot be the worst. */
  public AmbiguitySet statedSet() {
    return ambiguity.around(market.factorModel());
  }
}
