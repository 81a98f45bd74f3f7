package io.snell.engine.problem;

import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.control.Rationing;
import io.snell.engine.market.Market;
import io.snell.engine.math.Checks;
import io.snell.engine.product.Product;

/** A product, the reference model, its rivals, the side to price and the holder's hedge. */
public record Problem(Market market, Product product, Ambiguity ambiguity, Side side, Hedge hedge) {
  public Problem {
    double[] times = product.times();
    Checks.that(times.length > 0, "there must be an exercise time");
    Checks.notNegative("the first exercise time", times[0]);
    for (int i = 1; i < times.length; i++) {
      Checks.positive("the distance between exercise times", times[i] - times[i - 1]);
    }
  }

  public Problem(Market market, Product product, Ambiguity ambiguity, Side side) {
    this(market, product, ambiguity, side, Hedge.NONE);
  }

  /** Returns the same product under the reference model alone, in which a hedge is worth 0. */
  public Problem withoutAmbiguity() {
    return new Problem(market, product, new Ambiguity.None(), side);
  }

  public Problem with(Market other) {
    return new Problem(other, product, ambiguity, side, hedge);
  }

  public Problem with(Rationing other) {
    return new Problem(market, product.with(other), ambiguity, side, hedge);
  }

  public Problem with(Hedge other) {
    return new Problem(market, product, ambiguity, side, other);
  }

  /** Returns all the rival models that the hedge leaves, also those that cannot be the worst. */
  public AmbiguitySet statedSet() {
    AmbiguitySet set = ambiguity.around(market.factorModel());
    if (hedge.factors().isEmpty()) {
      return set;
    }
    double[][] loading = market.dynamics().unit().loading();
    double[][] hedged = hedge.factors().stream().map(i -> loading[i]).toArray(double[][]::new);
    return new AmbiguitySet(
        set.drift().orthogonalTo(hedged), set.intensity(), set.referenceIntensities());
  }
}
