package io.snell.engine.policy;

import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Rights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Counts exercises along paths, towards an {@link ExerciseProfile}. Safe for several threads. */
public final class ProfileTally {
  private final int[] exercising;
  private final int[][] byOrdinal;

  public ProfileTally(Contract contract) {
    exercising = new int[contract.dates()];
    int ordinals =
        contract.terms() instanceof Rights rights
            ? (int) Math.min(rights.total(), rights.capacity(contract.dates()))
            : 0;
    byOrdinal = new int[ordinals][contract.dates()];
  }

  /** Records the choices of a block of paths on one date, and the rights each had used before. */
  public synchronized void add(int date, int[] usedBefore, int[] used, int paths) {
    for (int path = 0; path < paths; path++) {
      exercising[date] += Math.min(used[path], 1);
      for (int i = 0; i < used[path]; i++) {
        byOrdinal[usedBefore[path] + i][date]++;
      }
    }
  }

  /** Does the same for amounts, which are whole only if the contract has rights. */
  public synchronized void add(int date, int[] usedBefore, double[] amounts, int paths) {
    for (int path = 0; path < paths; path++) {
      exercising[date] += amounts[path] != 0 ? 1 : 0;
      for (int i = 0; byOrdinal.length > 0 && i < amounts[path]; i++) {
        byOrdinal[usedBefore[path] + i][date]++;
      }
    }
  }

  /** Returns the profile of {@code paths} paths, counting those that never exercised. */
  public synchronized ExerciseProfile profile(int paths) {
    double[] expected = new double[exercising.length];
    List<ExerciseProfile.StoppingTime> stoppingTimes = new ArrayList<>();
    for (int[] counts : byOrdinal) {
      int from = 0;
      int to = counts.length;
      while (to > 0 && counts[to - 1] == 0) {
        to--;
      }
      while (from < to && counts[from] == 0) {
        from++;
      }
      double[] shares = shares(Arrays.copyOfRange(counts, from, to), paths);
      for (int i = 0; i < shares.length; i++) {
        expected[from + i] += shares[i];
      }
      stoppingTimes.add(new ExerciseProfile.StoppingTime(from, shares));
    }
    return new ExerciseProfile(paths, shares(exercising, paths), expected, stoppingTimes);
  }

  private static double[] shares(int[] counts, int paths) {
    return Arrays.stream(counts).mapToDouble(count -> (double) count / paths).toArray();
  }
}
