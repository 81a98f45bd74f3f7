package io.snell.engine.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.math.RandomStream;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.product.rights.RightsStates;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DualRecursionTest {

  /** One path's rewards, and the increments of a martingale for each state. */
  private record Path(Rights rights, RightsStates states, double[] rewards, double[][] increments) {

    /** Tries every schedule, by the contract's own rules; states only name the increments. */
    double bestByBruteForce(int date, int left, int blocked) {
      if (date == rewards.length) {
        int missing = Math.max(rights.minimum() - (rights.total() - left), 0);
        if (missing == 0) {
          return 0;
        }
        return rights.shortfallPenalty() == null
            ? Double.NEGATIVE_INFINITY
            : -missing * rights.shortfallPenalty();
      }
      double best = bestByBruteForce(date + 1, left, Math.max(blocked - 1, 0));
      for (int used = 1; blocked == 0 && used <= Math.min(left, rights.maxPerDate()); used++) {
        best =
            Math.max(
                best,
                used * rewards[date]
                    + bestByBruteForce(date + 1, left - used, rights.refraction()));
      }
      int state = states.stateOf(date, left, blocked);
      return best - (state >= 0 ? increments[date][state] : 0);
    }
  }

  @Property(tries = 1000, seed = "1")
  void theRecursionEqualsBruteForce(
      @ForAll @IntRange(min = 1, max = 7) int dates,
      @ForAll @IntRange(min = 1, max = 6) int total,
      @ForAll @IntRange(min = 0, max = 6) int minimum,
      @ForAll @IntRange(min = 1, max = 3) int maxPerDate,
      @ForAll @IntRange(min = 0, max = 3) int refraction,
      @ForAll boolean penalised,
      @ForAll long key) {
    long room = new Rights(total, 0, maxPerDate, refraction, null).capacity(dates);
    int owed = (int) Math.min(minimum, penalised ? total : Math.min(total, room));
    Rights rights = new Rights(total, owed, maxPerDate, refraction, penalised ? 0.7 : null);
    RightsStates states =
        new RightsStates(rights, penalised ? 0.7 : 0, new int[dates], true, false);
    RandomStream random = new RandomStream(key);
    double[][] increments = new double[dates][states.width()];
    Arrays.stream(increments).forEach(row -> Arrays.setAll(row, state -> random.normal()));
    Path path =
        new Path(
            rights,
            states,
            DoubleStream.generate(random::normal).limit(dates).toArray(),
            increments);

    DualRecursion dual = new DualRecursion(states, 1);
    for (int date = dates - 1; date >= 0; date--) {
      assertThat(states.nodes(date)).contains(states.reachable(date));
      dual.exercise(date, new double[][] {{path.rewards()[date]}});
      dual.adjust(
          date,
          Arrays.stream(increments[date])
              .mapToObj(m -> new double[] {-m})
              .toArray(double[][]::new));
    }
    assertThat(dual.result()[0]).isCloseTo(path.bestByBruteForce(0, total, 0), within(1e-9));
  }
}
