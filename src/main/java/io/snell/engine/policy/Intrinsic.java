package io.snell.engine.policy;

import io.snell.engine.Problem;
import io.snell.engine.Rewards;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.contract.DualRecursion;

/** The value of a contract if every price simply followed its forward curve. */
public final class Intrinsic {
  private Intrinsic() {}

  /** Returns the best total of discounted rewards along the reference model's expected prices. */
  public static double value(Problem problem) {
    Contract contract = problem.contract();
    Rewards rewards = new Rewards(problem);
    ContractStates states = new ContractStates(contract);
    DualRecursion best =
        new DualRecursion(new Bellman(states, rewards.shortfallCost()), states.reachable(), 1);
    best.start();
    for (int date = 0; date < contract.dates(); date++) {
      double price = contract.underlying().of(problem.model().forwards(contract.times()[date]));
      best.exercise(date, new double[] {rewards.atPrice(date, price)});
    }
    return best.result()[0];
  }
}
