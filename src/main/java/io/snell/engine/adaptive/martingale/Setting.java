package io.snell.engine.adaptive.martingale;

import io.snell.engine.Problem;
import io.snell.engine.Rewards;
import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.model.FactorModel;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem in the form that the method works on. Its reference is the model at the centre of the
 * ambiguity set, which leaves the price unchanged and makes ℓ small.
 *
 * @param feasible by date, the states to fit
 * @param reachable by date, the states that the dual recursion visits
 */
public record Setting(
    Problem problem,
    FactorModel model,
    AmbiguitySet set,
    Rewards rewards,
    Bellman bellman,
    int[][] feasible,
    int[][] reachable,
    List<SizeStrata> strata) {

  public static Setting of(Problem problem) {
    FactorModel stated = problem.model().factorModel();
    AmbiguitySet set = problem.ambiguity().around(stated);
    Rewards rewards = new Rewards(problem);
    ContractStates states = new ContractStates(problem.contract());
    return new Setting(
        problem,
        stated.tilted(set.drift().centre(), set.intensity().centre()),
        set.centred(),
        rewards,
        new Bellman(states, rewards.shortfallCost()),
        IntStream.range(0, states.dates()).mapToObj(states::feasible).toArray(int[][]::new),
        states.reachable(),
        stated.jumps().stream().map(jump -> SizeStrata.of(jump.size())).toList());
  }

  public Contract contract() {
    return problem.contract();
  }

  public ContractStates states() {
    return bellman.states();
  }

  public int dates() {
    return feasible.length;
  }

  public double sign() {
    return problem.side().sign();
  }

  public boolean driftIsUncertain() {
    return set.drift().radius() > 0;
  }

  public boolean intensityIsUncertain() {
    return set.intensity().radius() > 0;
  }
}
