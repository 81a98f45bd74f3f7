package io.snell.engine;

import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.contract.Contract;
import io.snell.engine.model.MarketModel;

/** A contract, the reference model, its rivals and the side to price. */
public record Problem(MarketModel model, Contract contract, Ambiguity ambiguity, Side side) {

  /** Returns the same contract under the reference model alone. */
  public Problem withoutAmbiguity() {
    return new Problem(model, contract, new Ambiguity.None(), side);
  }
}
