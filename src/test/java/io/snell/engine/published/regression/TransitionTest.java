package io.snell.engine.published.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.math.Moments;
import io.snell.engine.math.RandomStream;
import io.snell.engine.published.Cases;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransitionTest {
  private static final int LANES = 400_000;

  /** The model has σ = 0.25 and κ = 10, and spikes of 0.06 at rate 1 that decay at 50. */
  @Test
  void aLongStepHasTheExactJointMomentsOfDriversAndFactors() {
    double h = 0.3;
    double[][] noise = new double[2][LANES];
    double[][] moves = new double[2][LANES];

    new Transition(Cases.spiky().factorModel(), h)
        .draw(new RandomStream(1), noise, moves, new double[LANES]);

    assertMean(i -> noise[0][i] * noise[0][i], h);
    assertMean(i -> noise[0][i] * moves[0][i], 0.25 * (1 - Math.exp(-10 * h)) / 10);
    assertMean(i -> moves[0][i] * moves[0][i], 0.0625 * (1 - Math.exp(-20 * h)) / 20);
    assertMean(i -> noise[1][i], 0);
    assertMean(i -> noise[1][i] * noise[1][i], h);
    assertMean(i -> noise[1][i] * noise[0][i], 0);
    assertMean(i -> moves[1][i], 0.06 * (1 - Math.exp(-50 * h)) / 50);
    assertMean(i -> noise[1][i] * moves[1][i], 0.06 * (1 - Math.exp(-50 * h)) / 50);
  }

  private static void assertMean(IntToDoubleFunction sample, double expected) {
    Moments moments = Moments.of(IntStream.range(0, LANES).mapToDouble(sample).toArray());
    assertThat(moments.mean()).isCloseTo(expected, within(4 * moments.standardError()));
  }
}
