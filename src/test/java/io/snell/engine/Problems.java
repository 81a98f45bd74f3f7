package io.snell.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Payoff;
import io.snell.engine.contract.Payoff.Shape;
import io.snell.engine.contract.Rights;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Moments;
import io.snell.engine.model.JumpDriver;
import io.snell.engine.model.JumpSize;
import io.snell.engine.model.Lognormal;
import io.snell.engine.model.Lognormal.Asset;
import io.snell.engine.model.MarketModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Short ways to state, price and judge problems. */
public final class Problems {
  private Problems() {}

  public static Problem seller(MarketModel model, Contract contract, Ambiguity ambiguity) {
    return new Problem(model, contract, ambiguity, Side.SELLER);
  }

  public static Lognormal lognormal(
      double rate, double spot, double volatility, double dividendYield, JumpDriver... jumps) {
    return new Lognormal(
        rate,
        List.of(new Asset(spot, volatility, dividendYield)),
        Matrices.identity(1),
        List.of(jumps));
  }

  /** Returns assets at 100 with these volatilities and one correlation between any two. */
  public static Lognormal basket(
      double rate,
      double dividendYield,
      double correlation,
      List<JumpDriver> jumps,
      double... volatilities) {
    List<Asset> assets =
        Arrays.stream(volatilities)
            .mapToObj(volatility -> new Asset(100, volatility, dividendYield))
            .toList();
    return new Lognormal(rate, assets, correlated(volatilities.length, correlation), jumps);
  }

  public static double[][] correlated(int size, double correlation) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(matrix[i], correlation);
      matrix[i][i] = 1;
    }
    return matrix;
  }

  public static JumpDriver jump(double intensity, JumpSize size, double... direction) {
    return new JumpDriver(intensity, size, direction);
  }

  public static Contract contract(Payoff payoff, double[] times, Rights rights) {
    return new Contract(payoff, Underlying.SINGLE, times, rights, 1);
  }

  public static Contract european(
      Shape shape, double strike, Underlying underlying, double maturity) {
    return new Contract(
        struck(shape, strike), underlying, new double[] {maturity}, Rights.of(1), 1);
  }

  public static Payoff struck(Shape shape, double strike) {
    return new Payoff.Struck(shape, new double[] {strike});
  }

  /** Returns equally spaced times from today to maturity. */
  public static double[] uniform(double maturity, int intervals) {
    return IntStream.rangeClosed(0, intervals).mapToDouble(i -> maturity * i / intervals).toArray();
  }

  public static Execution alone(Monitor monitor) {
    return new Execution(Runnable::run, 1, 1L << 30, monitor);
  }

  public static Execution onAllCores() {
    return new Execution(
        java.util.concurrent.ForkJoinPool.commonPool(),
        Runtime.getRuntime().availableProcessors(),
        1L << 30,
        Monitor.PATIENT);
  }

  public static AdaptiveResult adaptive(Problem problem, double tolerance) {
    return AdaptivePricer.price(problem, new AdaptiveSettings(tolerance, 1e-6, 1), onAllCores());
  }

  /**
   * Asserts that the bounds fit a price that is known to lie in a range. Four standard errors are
   * allowed, so a true bound fails with a chance below 1 in 30,000.
   */
  public static void assertBrackets(Bracket bounds, double low, double high) {
    assertThat(bounds.lower().value() - 4 * bounds.lower().standardError())
        .as("lower bound of %s", bounds)
        .isLessThanOrEqualTo(high);
    assertThat(bounds.upper().value() + 4 * bounds.upper().standardError())
        .as("upper bound of %s", bounds)
        .isGreaterThanOrEqualTo(low);
  }

  /** Asserts that a sample's mean is within four standard errors of a value. */
  public static void assertMean(double[] sample, double expected, String what) {
    Moments moments = Moments.of(sample);
    assertThat(moments.mean())
        .as(what)
        .isCloseTo(expected, within(4 * moments.standardError() + 1e-12));
  }
}
