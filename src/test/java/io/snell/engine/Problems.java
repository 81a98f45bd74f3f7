package io.snell.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Lognormal.Asset;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Underlying;
import io.snell.engine.market.Volatility;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Moments;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.Product;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.product.rights.RightsStates;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Short ways to state, price and judge problems. */
public final class Problems {
  private Problems() {}

  public static Problem seller(Market model, Product product, Ambiguity ambiguity) {
    return new Problem(model, product, ambiguity, Side.SELLER);
  }

  public static Lognormal lognormal(
      double rate, double spot, double volatility, double dividendYield, JumpDriver... jumps) {
    return new Lognormal(
        RateCurve.flat(rate),
        List.of(asset(spot, volatility, dividendYield)),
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
            .mapToObj(volatility -> asset(100, volatility, dividendYield))
            .toList();
    return new Lognormal(
        RateCurve.flat(rate), assets, correlated(volatilities.length, correlation), jumps);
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
    return contract(payoff, Underlying.SINGLE, times, rights, 1);
  }

  /** Returns a contract that pays on its dates. */
  public static Contract contract(
      Payoff payoff, Underlying underlying, double[] times, Contract.Terms terms, double quantity) {
    return new Contract(payoff, underlying, times, terms, quantity, times);
  }

  public static Asset asset(double spot, double volatility, double dividendYield) {
    return new Asset(spot, Volatility.constant(volatility), dividendYield, List.of());
  }

  public static MeanReverting.Factor factor(double meanReversion, double volatility) {
    return new MeanReverting.Factor(meanReversion, Volatility.constant(volatility), null);
  }

  /** Returns the position of a holder of some rights, none of them blocked. */
  public static int state(Problem problem, int date, int rights) {
    return ((RightsStates) PreparedProblem.of(problem).positions()).stateOf(date, rights, 0);
  }

  public static Contract european(
      Shape shape, double strike, Underlying underlying, double maturity) {
    return contract(struck(shape, strike), underlying, new double[] {maturity}, Rights.of(1), 1);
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
    return AdaptivePricer.price(
        problem, new AdaptiveSettings(tolerance, 1e-6, 1, false), onAllCores());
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
