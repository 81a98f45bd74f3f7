package io.snell.engine.policy;

import io.snell.engine.control.Choices;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.problem.PreparedProblem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fitted policy, read from stored coefficients. It is safe for several threads.
 *
 * <p>A position is a number, as in {@link Choices}: a contract state, or an opening level.
 */
public final class ExercisePolicy {
  private final PreparedProblem prepared;
  private final Choices choices;
  private final MarketLine slice;

  public ExercisePolicy(PreparedProblem prepared) {
    this.prepared = prepared;
    choices = prepared.positions().choices(1);
    slice = new MarketLine(prepared.problem());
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
    return new DatePolicy(prepared, choices, date, step);
  }

  /** Returns where to act on one date; the step is as for {@link #on}. */
  public RegionScan scan(int date, @Nullable FitStep step) {
    return new RegionScan(on(date, step), slice.on(date), prepared.positions().interpolates());
  }
}
