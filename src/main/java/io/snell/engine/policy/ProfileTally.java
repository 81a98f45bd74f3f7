package io.snell.engine.policy;

import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Counts exercises along paths, towards an {@link ExerciseProfile}. Safe for several threads. */
public final class ProfileTally {
  /** The most numbers in all stopping times together. Beyond it, only some rights get one. */
  private static final int MOST_CELLS = 2_000_000;

  private final int[] exercising;
  private final long[] used;

  /** The rights, counted from 1, that get a stopping time. */
  private final int[] listed;

  /** By number of rights used, how many of the listed ones are among them. */
  private final int[] listedAmong;

  /** By listed right and date. */
  private final int[][] stops;

  public ProfileTally(PreparedProblem prepared) {
    int dates = prepared.dates();
    exercising = new int[dates];
    used = new long[dates];
    int usable = prepared.positions().countedUses();
    listed = new int[Math.min(usable, MOST_CELLS / dates)];
    Arrays.setAll(listed, i -> 1 + (int) ((usable - 1L) * i / Math.max(listed.length - 1, 1)));
    listedAmong = new int[usable + 1];
    Arrays.stream(listed).forEach(right -> listedAmong[right] = 1);
    for (int count = 1; count <= usable; count++) {
      listedAmong[count] += listedAmong[count - 1];
    }
    stops = new int[listed.length][dates];
  }

  /**
   * Records the moves of a block of paths on one date.
   *
   * @param usedBefore by path, the rights used on earlier dates; ignored if there are volumes
   */
  public synchronized void add(int date, int[] usedBefore, double[] amounts) {
    for (int path = 0; path < amounts.length; path++) {
      if (amounts[path] != 0) {
        exercising[date]++;
        if (listed.length > 0) {
          addRights(date, usedBefore[path], (int) amounts[path]);
        }
      }
    }
  }

  private void addRights(int date, int before, int now) {
    used[date] += now;
    for (int i = listedAmong[before]; i < listedAmong[before + now]; i++) {
      stops[i][date]++;
    }
  }

  /** Returns the profile of {@code paths} paths, counting those that never exercised. */
  public synchronized ExerciseProfile profile(int paths) {
    List<ExerciseProfile.StoppingTime> stoppingTimes = new ArrayList<>();
    for (int i = 0; i < listed.length; i++) {
      int[] counts = stops[i];
      int from = 0;
      int to = counts.length;
      while (to > 0 && counts[to - 1] == 0) {
        to--;
      }
      while (from < to && counts[from] == 0) {
        from++;
      }
      double[] shares = shares(Arrays.copyOfRange(counts, from, to), paths);
      stoppingTimes.add(new ExerciseProfile.StoppingTime(listed[i], from, shares));
    }
    double[] expected = Arrays.stream(used).mapToDouble(sum -> (double) sum / paths).toArray();
    return new ExerciseProfile(paths, shares(exercising, paths), expected, stoppingTimes);
  }

  private static double[] shares(int[] counts, int paths) {
    return Arrays.stream(counts).mapToDouble(count -> (double) count / paths).toArray();
  }
}
