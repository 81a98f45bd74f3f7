package io.snell.engine.published;

import io.snell.engine.ExerciseProblem;
import io.snell.engine.Problem;
import io.snell.engine.Rewards;
import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.model.FactorModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem in the form that every phase of the published method works on.
 *
 * @param stated the problem as it was given
 * @param held by date, the contract states on the way to it, reachable or not
 * @param starts today's contract state of each holding. Holdings are priced together, and differ
 *     only in their number of rights.
 * @param lanes the paths in a block
 */
record PublishedProblem(
    Problem stated,
    FactorModel model,
    AmbiguitySet ambiguity,
    Rewards rewards,
    ContractStates states,
    Bellman bellman,
    int[][] held,
    int[] starts,
    int lanes) {

  static PublishedProblem of(Problem problem, int[] rights) {
    FactorModel model = problem.model().factorModel();
    ExerciseProblem exercise = new ExerciseProblem(problem);
    ContractStates states = exercise.rights().states();
    return new PublishedProblem(
        problem,
        model,
        problem.ambiguity().around(model),
        exercise.rewards(),
        states,
        new Bellman(exercise.rights()),
        IntStream.range(0, states.dates()).mapToObj(states::feasible).toArray(int[][]::new),
        Arrays.stream(rights).map(count -> states.stateOf(0, count, 0)).toArray(),
        lanesFor(states));
  }

  /** Returns a block that is long enough to vectorise, and short enough for many states. */
  static int lanesFor(ContractStates states) {
    return Math.max(32, Math.min(1024, (1 << 18) / (states.count() + states.dates() / 8)));
  }

  Contract contract() {
    return stated.contract();
  }

  int holdings() {
    return starts.length;
  }

  int lastDate() {
    return contract().dates() - 1;
  }

  /** Returns the number of drivers; the Brownian ones come first. */
  int drivers() {
    return model.brownianDrivers() + model.jumps().size();
  }

  /** Returns the fewest paths that may be weighted by a rival's density. */
  double pathsForDensity() {
    double divergence = ambiguity.divergenceRate() * contract().maturity();
    return divergence > 0 ? AmbiguitySet.pathsForDensity(divergence) : 0;
  }
}
