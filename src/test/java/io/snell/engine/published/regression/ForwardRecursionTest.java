package io.snell.engine.published.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.control.DualRecursion;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.product.rights.RightsStates;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ForwardRecursionTest {

  /** The default method's backward recursion is itself held to brute force. */
  @Property(tries = 500, seed = "1")
  void theForwardRecursionEqualsTheBackwardOne(
      @ForAll @IntRange(min = 1, max = 9) int dates,
      @ForAll @IntRange(min = 1, max = 6) int total,
      @ForAll @IntRange(min = 0, max = 6) int minimum,
      @ForAll @IntRange(min = 1, max = 3) int maxPerDate,
      @ForAll @IntRange(min = 0, max = 3) int refraction,
      @ForAll boolean penalised,
      @ForAll long seed) {
    long room = new Rights(total, 0, maxPerDate, refraction, null).capacity(dates);
    int owed = (int) Math.min(minimum, penalised ? total : Math.min(total, room));
    Rights rights = new Rights(total, owed, maxPerDate, refraction, penalised ? 0.7 : null);
    RightsStates states =
        new RightsStates(rights, penalised ? 0.7 : 0, new int[dates], true, false);
    SplittableRandom random = new SplittableRandom(seed);
    double[] rewards = random.doubles(dates, -1, 1).toArray();
    double[][][] adjustments = new double[dates][states.width()][];
    for (double[][] byState : adjustments) {
      Arrays.setAll(byState, state -> random.doubles(1, -1, 1).toArray());
    }
    int[][] held = IntStream.range(0, dates).mapToObj(states::reachable).toArray(int[][]::new);

    ForwardRecursion forward = new ForwardRecursion(states, held, states.initial(), 1);
    for (int date = 0; date < dates; date++) {
      for (int state : held[date]) {
        forward.total(state)[0] += adjustments[date][state][0];
      }
      forward.exercise(date, new double[][] {{rewards[date]}});
    }

    DualRecursion backward = new DualRecursion(states, 1);
    for (int date = dates - 1; date >= 0; date--) {
      backward.exercise(date, new double[][] {{rewards[date]}});
      backward.adjust(date, adjustments[date]);
    }
    assertThat(forward.result()[0]).isCloseTo(backward.result()[0], within(1e-9));
  }
}
