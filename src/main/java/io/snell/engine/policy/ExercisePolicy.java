package io.snell.engine.policy;

import io.snell.engine.ExerciseProblem;
import io.snell.engine.Problem;
import io.snell.engine.contract.Choices;
import io.snell.engine.contract.ContractState;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.contract.LevelSet;
import io.snell.engine.contract.Reach;
import io.snell.engine.contract.Storage;
import io.snell.engine.contract.VolumeChoices;
import io.snell.engine.regression.FitStep;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fitted policy, read from stored coefficients. It is safe for several threads.
 *
 * <p>A position is a number, as in {@link Choices}: a contract state, or an opening level.
 */
public final class ExercisePolicy {
  private final Problem problem;
  private final ExerciseProblem exercise;
  private final Choices choices;
  private final Slice slice;

  public ExercisePolicy(Problem problem) {
    this.problem = problem;
    exercise = new ExerciseProblem(problem);
    choices = exercise.choices(1);
    slice = new Slice(problem);
  }

  /** Returns the position of a contract with rights, unless a hard minimum is out of reach. */
  public OptionalDouble position(int date, ContractState state) {
    int position =
        exercise.rights().states().stateOf(date, state.rightsLeft(), state.blockedDates());
    return position == ContractStates.FORBIDDEN
        ? OptionalDouble.empty()
        : OptionalDouble.of(position);
  }

  /** Returns the ranges of the levels of a store or a swing by volume. */
  public Reach reach() {
    return exercise.reach();
  }

  /**
   * Returns whether the terms from a date on can be met from an opening level. That level may
   * itself have broken the limit of the date before, which can no longer be helped.
   */
  public boolean canMeetTerms(int date, double level) {
    Storage storage = (Storage) problem.contract().terms();
    double slack = reach().slack();
    LevelSet allowed = reach().feasible(date + 1);
    double[] edges = allowed.edges();
    return level <= storage.capacity() + slack
        && IntStream.range(0, edges.length / 2)
            .anyMatch(
                i ->
                    storage.highestFrom(date, level) >= edges[2 * i] - slack
                        && storage.lowestFrom(date, level) <= edges[2 * i + 1] + slack);
  }

  /** Says in a sentence along which markets regions are drawn, if there is a choice. */
  public Optional<String> slice() {
    return slice.description();
  }

  /**
   * Returns the policy on one date.
   *
   * @param step the one that starts on the date; null where nothing can follow, as on the last
   */
  public DatePolicy on(int date, @Nullable FitStep step) {
    Choices fitted =
        step != null && choices instanceof VolumeChoices volumes
            ? volumes.withLevels(date + 1, step.levels())
            : choices;
    return new DatePolicy(problem, exercise.rewards(), fitted, date, step);
  }

  /** Returns where to act on one date; the step is as for {@link #on}. */
  public RegionScan scan(int date, @Nullable FitStep step) {
    return new RegionScan(on(date, step), slice.on(date), exercise.hasLevels());
  }
}
