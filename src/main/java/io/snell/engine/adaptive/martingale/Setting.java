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
 * @param feasibleCounts by date, the number of states to fit
 */
public record Setting(
    Problem problem,
    FactorModel model,
    AmbiguitySet set,
    Rewards rewards,
    Bellman bellman,
    int[] feasibleCounts,
    List<SizeStrata> strata) {

  public static Setting of(Problem problem) {
    FactorModel stated = problem.model().factorModel();
    AmbiguitySet set = problem.ambiguity().around(stated);
    Rewards rewards = new Rewards(problem);
    ContractStates states = new ContractStates(problem.contract());
    return new Setting(
        problem,
        problem.model().dynamics().tilted(set.drift().centre(), set.intensity().centre()).at(0),
        set.centred(),
        rewards,
        new Bellman(states, rewards.shortfallCost()),
        IntStream.range(0, states.dates()).map(date -> states.feasible(date).length).toArray(),
        stated.jumps().stream().map(jump -> SizeStrata.of(jump.size())).toList());
  }

  public Contract contract() {
    return problem.contract();
  }

  public ContractStates states() {
    return bellman.states();
  }

  public int dates() {
    return feasibleCounts.length;
  }

  /** Lists the states to fit on a date. The lists of all dates together can be too big to keep. */
  public int[] feasible(int date) {
    return states().feasible(date);
  }

  public int feasibleCount(int date) {
    return feasibleCounts[date];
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
