package io.snell.engine.adaptive.martingale;

import io.snell.engine.ExerciseProblem;
import io.snell.engine.Problem;
import io.snell.engine.Rewards;
import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.ambiguity.Rivals;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.model.Dynamics;
import io.snell.engine.model.FactorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem in the form that the method works on. Its reference is the model in the middle of the
 * {@link Rivals}.
 *
 * @param model the reference with each volatility at its average over the contract's life. It
 *     serves for sizes and scales; the law of a step comes from {@link Step#model}.
 * @param stretches by date, the time since the date before
 * @param feasibleCounts by date, the number of contract states to fit; empty if there are levels
 */
public record Setting(
    Problem problem,
    Dynamics dynamics,
    FactorModel model,
    AmbiguitySet set,
    ExerciseProblem exercise,
    List<Stretch> stretches,
    int[] feasibleCounts,
    List<SizeStrata> strata,
    double divergenceRate,
    boolean driftIsUncertain,
    boolean intensityIsUncertain) {

  public static Setting of(Problem problem) {
    FactorModel stated = problem.model().factorModel();
    ExerciseProblem exercise = new ExerciseProblem(problem);
    Rivals rivals = exercise.rivals();
    AmbiguitySet set = rivals.set();
    Dynamics dynamics =
        problem.model().dynamics().tilted(rivals.centreDrift(), rivals.centreChange());
    Contract contract = problem.contract();
    return new Setting(
        problem,
        dynamics,
        dynamics.average(contract.maturity()),
        set,
        exercise,
        Stretch.all(dynamics, contract),
        IntStream.range(0, exercise.hasLevels() ? 0 : contract.dates())
            .map(date -> exercise.rights().nodes(date).length)
            .toArray(),
        stated.jumps().stream().map(jump -> SizeStrata.of(jump.size())).toList(),
        set.divergenceRate(),
        set.drift().radius() > 0,
        set.intensity().radius() > 0);
  }

  public Contract contract() {
    return problem.contract();
  }

  public Rewards rewards() {
    return exercise.rewards();
  }

  public int dates() {
    return stretches.size();
  }

  /** Returns the states of a contract with rights. */
  public ContractStates states() {
    return exercise.rights().states();
  }

  /** Returns the Bellman step of a contract with rights. */
  public Bellman bellman() {
    return new Bellman(exercise.rights());
  }

  /** Lists the states to fit on a date. The lists of all dates together can be too big to keep. */
  public int[] feasible(int date) {
    return states().feasible(date);
  }

  public int feasibleCount(int date) {
    return feasibleCounts[date];
  }

  /** Returns the most contract states on any date; 0 if there are levels. */
  public int mostStates() {
    return Arrays.stream(feasibleCounts).max().orElse(0);
  }

  /** Returns about how many moves a node has, if levels get so many cells. */
  public double moves(double cells) {
    if (exercise.hasLevels()) {
      return exercise.spacing().moves(exercise.layout(cells));
    }
    return 1 + Math.min(contract().rights().maxPerDate(), contract().rights().total());
  }

  /** Adds ±g(z, z̃), the worst model's gain, for exposures given by driver and lane. */
  public void addWorstGain(
      double[][] z, double[][] jumpZ, double[] sum, double[] scratch, int lanes) {
    if (driftIsUncertain()) {
      set.drift().addExtreme(z, sign(), sum, scratch, lanes);
    }
    if (intensityIsUncertain()) {
      set.intensity().addExtreme(jumpZ, sign(), sum, scratch, lanes);
    }
  }

  /** Returns the number of Brownian drivers, or 0 if their drifts are certain. */
  public int uncertainDrifts() {
    return driftIsUncertain ? model.brownianDrivers() : 0;
  }

  /** Returns the number of Poisson drivers, or 0 if their intensities are certain. */
  public int uncertainIntensities() {
    return intensityIsUncertain ? model.jumps().size() : 0;
  }

  public boolean isAmbiguous() {
    return driftIsUncertain || intensityIsUncertain;
  }

  public double sign() {
    return problem.side().sign();
  }
}
