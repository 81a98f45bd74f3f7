package io.snell.engine.policy;

import java.util.List;

/**
 * How the fitted policy uses its rights on simulated paths of the fitted worst-case model.
 *
 * @param probability by date, the chance that at least one right is used, or any volume moved
 * @param expectedRights by date, the mean number of rights used
 * @param stoppingTimes the law of the first exercise, the second and so on; with very many rights
 *     and dates, of evenly spaced ones among them
 */
public record ExerciseProfile(
    int paths, double[] probability, double[] expectedRights, List<StoppingTime> stoppingTimes) {

  /**
   * The chances that an exercise falls on the dates from {@code firstDate} on. What they lack to 1
   * is the chance that it never happens.
   *
   * @param right which exercise this is, from 1
   */
  public record StoppingTime(int right, int firstDate, double[] probabilities) {}
}
