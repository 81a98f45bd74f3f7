package io.snell.engine.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.contract.Choices;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.contract.DualRecursion;
import io.snell.engine.contract.Payoff;
import io.snell.engine.contract.Rights;
import io.snell.engine.contract.RightsChoices;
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
    double[] times = IntStream.range(0, dates).asDoubleStream().toArray();
    ContractStates states =
        new ContractStates(
            Problems.contract(Problems.struck(Payoff.Shape.FORWARD, 0), times, rights));
    SplittableRandom random = new SplittableRandom(seed);
    double[] rewards = random.doubles(dates, -1, 1).toArray();
    double[][][] adjustments = new double[dates][states.count()][];
    for (double[][] byState : adjustments) {
      Arrays.setAll(byState, state -> random.doubles(1, -1, 1).toArray());
    }
    double penalty = penalised ? 0.7 : 0;

    ForwardRecursion forward = new ForwardRecursion(states, penalty, states.reachable(), 1);
    forward.start();
    for (int date = 0; date < dates; date++) {
      for (int state : forward.held(date)) {
        forward.total(state)[0] += adjustments[date][state][0];
      }
      forward.exercise(date, new double[] {rewards[date]});
    }

    Choices choices = new RightsChoices(states, penalty, new int[dates]);
    DualRecursion backward = new DualRecursion(choices, choices, 1);
    for (int date = dates - 1; date >= 0; date--) {
      backward.exercise(date, new double[] {rewards[date]});
      backward.adjust(date, adjustments[date]);
    }
    assertThat(forward.result()[0]).isCloseTo(backward.result()[0], within(1e-9));
  }
}
