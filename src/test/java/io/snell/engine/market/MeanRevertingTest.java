package io.snell.engine.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.math.RandomStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeanRevertingTest {
  private static final double TIME = 0.3;

  private static MeanReverting model(Scale scale) {
    return new MeanReverting(
        RateCurve.flat(0),
        List.of(Problems.factor(6, 0.9), Problems.factor(0, 0.2)),
        Problems.correlated(2, -0.4),
        List.of(
            new MeanReverting.Spike(40, 8, new JumpSize.Exponential(0.2)),
            new MeanReverting.Spike(15, 3, new JumpSize.Normal(-0.3, 0.1))),
        new Anchor.ForwardCurve(new double[] {0, 0.25}, new double[] {30, 45}),
        scale);
  }

  /** Simulates by small Euler steps, which share nothing with the closed forms under test. */
  @ParameterizedTest
  @EnumSource(Scale.class)
  void theExpectedPriceIsTheForwardCurve(Scale scale) {
    RandomStream random = new RandomStream(2);
    double level = model(scale).levels(TIME)[0];
    double h = TIME / 300;
    double[] prices = new double[40_000];
    for (int path = 0; path < prices.length; path++) {
      double[] x = new double[4];
      for (int step = 0; step < 300; step++) {
        double first = random.normal();
        x[0] += -6 * x[0] * h + 0.9 * Math.sqrt(h) * first;
        x[1] += 0.2 * Math.sqrt(h) * (-0.4 * first + Math.sqrt(0.84) * random.normal());
        x[2] += -40 * x[2] * h + (random.uniform() < 8 * h ? 0.2 * random.exponential() : 0);
        x[3] += -15 * x[3] * h + (random.uniform() < 3 * h ? -0.3 + 0.1 * random.normal() : 0);
      }
      prices[path] = scale.toPrice(level + Arrays.stream(x).sum());
    }
    Problems.assertMean(prices, 45, "the price");
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void theFactorsInferredFromAPriceGiveItBackWithoutSpikes(Scale scale) {
    MeanReverting model = model(scale);
    double[] factors = model.factorsAt(TIME, new double[] {52});
    double[] price = model.pricesAt(TIME, factors);
    assertThat(price[0]).isCloseTo(52, within(1e-9));
    assertThat(Arrays.copyOfRange(factors, 2, 4)).containsOnly(0);
  }
}
