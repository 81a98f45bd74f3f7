package io.snell.engine.market.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.MeanReverting.Factor;
import io.snell.engine.market.MeanReverting.Spike;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Volatility;
import io.snell.engine.math.Matrices;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class FactorForecastTest {
  private static final double DAY = 1.0 / 365;

  private static MeanReverting model(List<Factor> factors, Spike... spikes) {
    double[][] independent = Matrices.identity(factors.size());
    return new MeanReverting(
        RateCurve.flat(0), factors, independent, List.of(spikes), new Anchor.Spot(1), Scale.LOG);
  }

  @Test
  void theTabulatedRatioMatchesTheNormalDistribution() {
    NormalDistribution normal = new NormalDistribution();
    for (int i = 0; i < 1000; i++) {
      double z = -25 + 0.033 * i;
      assertThat(MillsRatio.at(z) * normal.density(z) / normal.cumulativeProbability(z))
          .isCloseTo(1, within(1e-7));
    }
  }

  @Test
  void withoutSpikesTheLawIsTheConditionalNormalOne() {
    // The second factor's volatility doubles half way, and its weight is cos(π / 3) on the date.
    Volatility rising = new Volatility(new double[] {0, 0.25}, new double[] {0.2, 0.4});
    double peak = 0.5 - 365.25 / 365 / 6;
    MeanReverting model = model(List.of(Problems.factor(8, 0.9), new Factor(0, rising, peak)));
    double first = 0.81 * (1 - Math.exp(-8)) / 16;
    double second = 0.25 * (0.04 + 0.16);
    double total = first + second / 4;

    FactorLaw law = forecast(model, new double[0], new double[0], 0.5).apply(Math.exp(0.3));

    assertThat(law.mean())
        .containsExactly(
            new double[] {0.3 * first / total, 0.3 * second / 2 / total}, within(1e-12));
    double variance =
        IntStream.range(0, law.weights().length)
            .mapToDouble(i -> law.weights()[i] * Math.pow(law.points()[i][0] - law.mean()[0], 2))
            .sum();
    assertThat(variance).isCloseTo(first - first * first / total, within(1e-12));
    assertThat(law.spikeChance()).isZero();
  }

  static Stream<JumpSize> sizes() {
    return Stream.of(
        new JumpSize.Exponential(0.4),
        new JumpSize.Exponential(-0.4),
        new JumpSize.Normal(0.6, 0.2),
        new JumpSize.Fixed(0.7));
  }

  /** The reference weighs simulated spikes by the normal density of the rest of the price. */
  @ParameterizedTest
  @MethodSource("sizes")
  void theSpikesShareOfAPriceMatchesASimulation(JumpSize size) {
    double time = 0.2;
    DoubleFunction<FactorLaw> forecast =
        forecast(
            model(List.of(Problems.factor(20, 0.9)), new Spike(150, 6, size)),
            new double[0],
            new double[0],
            time);
    double variance = 0.81 * (1 - Math.exp(-40 * time)) / 40;
    Random random = new Random(1);
    double[] spikes = new double[100_000];
    for (int path = 0; path < spikes.length; path++) {
      for (double age = wait(random); age < time; age += wait(random)) {
        spikes[path] += size.atScore(random.nextGaussian()) * Math.exp(-150 * age);
      }
    }
    for (double distance : new double[] {-0.2, 0, 0.3, 0.5, 0.9}) {
      double sum = distance * Math.signum(size.mean());
      double total = 0;
      double mean = 0;
      double underWay = 0;
      for (double spike : spikes) {
        double weight = Math.exp(-(sum - spike) * (sum - spike) / (2 * variance));
        total += weight;
        mean += weight * spike;
        underWay += Math.abs(spike) > Math.sqrt(size.secondMoment()) / 4 ? weight : 0;
      }
      FactorLaw law = forecast.apply(Math.exp(sum));
      assertThat(law.mean()[1]).as("spike at %s", sum).isCloseTo(mean / total, within(0.04));
      assertThat(law.spikeChance()).as("at %s", sum).isCloseTo(underWay / total, within(0.05));
    }
  }

  private static double wait(Random random) {
    return -Math.log(1 - random.nextDouble()) / 6;
  }

  @Test
  void recentPricesTellASpikeFromASlowRise() {
    MeanReverting model =
        model(List.of(Problems.factor(5, 0.9)), new Spike(150, 6, new JumpSize.Exponential(0.4)));
    double[] times = IntStream.range(0, 20).mapToDouble(day -> (80 + day) * DAY).toArray();
    double[] flat = IntStream.range(0, 20).mapToDouble(day -> 1).toArray();
    double[] rising = IntStream.range(0, 20).mapToDouble(day -> Math.exp(0.025 * day)).toArray();
    double price = Math.exp(0.5);

    assertThat(forecast(model, times, flat, 100 * DAY).apply(price).spikeChance())
        .isGreaterThan(0.99);
    assertThat(forecast(model, times, rising, 100 * DAY).apply(price).spikeChance())
        .isLessThan(0.02);
  }

  @Property(tries = 300, seed = "1")
  void everyPointGivesThePrice(
      @ForAll @DoubleRange(min = 0, max = 2) double time,
      @ForAll @DoubleRange(min = 0, max = 1) double volatility,
      @ForAll @DoubleRange(min = 0, max = 300) double speed,
      @ForAll @DoubleRange(min = 0.01, max = 100) double price) {
    MeanReverting model =
        model(
            List.of(Problems.factor(speed, volatility), Problems.factor(0, volatility / 3)),
            new Spike(speed, 6, new JumpSize.Exponential(0.4)),
            new Spike(100, speed, new JumpSize.Fixed(-0.2)));
    FactorLaw law = forecast(model, new double[0], new double[0], time).apply(price);
    for (double[] point : law.points()) {
      assertThat(model.pricesAt(time, point)[0] / price).isCloseTo(1, within(1e-6));
    }
    assertThat(law.spikeChance()).isBetween(0.0, 1.0);
    assertThat(model.pricesAt(time, law.mean())[0] / price).isCloseTo(1, within(1e-6));
  }

  private static DoubleFunction<FactorLaw> forecast(
      MeanReverting model, double[] times, double[] prices, double time) {
    PriceFilter filter = PriceFilter.of(model);
    for (int i = 0; i < times.length; i++) {
      filter = filter.observe(times[i], new double[] {prices[i]});
    }
    Function<double[], FactorLaw> law = filter.on(time);
    return price -> law.apply(new double[] {price});
  }
}
