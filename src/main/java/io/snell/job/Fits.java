package io.snell.job;

import io.snell.engine.fit.basis.FitStep;
import io.snell.pricing.Priced;
import java.util.List;
import java.util.Optional;

/**
 * What successful jobs stored. Each method takes a job that {@link Jobs} gave to its owner, and
 * throws {@link JobException.NoFit} unless it has succeeded.
 */
public interface Fits {

  /**
   * Consecutive steps of a fit.
   *
   * @param totalSteps how many the whole fit has
   */
  record Page(List<FitStep> steps, int totalSteps) {}

  /**
   * Returns up to {@code limit} steps from number {@code first}. Large steps make for a shorter
   * page, but never an empty one before the end.
   */
  Page page(Job job, int first, int limit);

  /** Returns the step that starts on the exercise date with this index, if one does. */
  Optional<FitStep> onDate(Job job, int exerciseDate);

  /**
   * Returns the steps that start on the exercise dates from one index to another, both included.
   * They come in order, and are read as they are reached.
   */
  Iterable<FitStep> onDates(Job job, int firstDate, int lastDate);

  /** Returns {@link Priced#profile}. */
  Optional<String> profile(Job job);
}
