package io.snell.engine.estimate;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.JumpSize;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * How far a rival's drifts and intensities have lifted each path's (log) prices above the stated
 * model's. Without that lift a price has the forward for its mean under every rival, which makes it
 * a control variate.
 *
 * <p>An extra drift lifts the factors by its response. An extra intensity Δλ lifts a log price by ∫
 * Δλ (E exp(J u) − 1) ds, where u is what is left of a jump that came at s. That is close to a
 * polynomial in u, and each power of u decays at a speed of its own, so a few sums carry it.
 */
final class RivalLift {
  /** The polynomial's degree. It misses by 0.02% for exponential spikes of mean 0.5. */
  private static final int DEGREE = 5;

  /** One power of u for one Poisson driver: its speed, and its coefficient by asset. */
  private record Power(int driver, double speed, double[] coefficients, double[] byLane) {}

  private final PreparedProblem prepared;
  private final int lanes;
  private final boolean isZero;
  private final double[] centreDrift;
  private final double[] centreChange;
  private final double[][] byFactor;
  private final List<Power> powers = new ArrayList<>();

  RivalLift(PreparedProblem prepared, int lanes) {
    AmbiguitySet stated = prepared.problem().statedSet();
    this.prepared = prepared;
    this.lanes = lanes;
    isZero = stated.divergenceRate() == 0;
    centreDrift = prepared.rivals().centreDrift();
    centreChange = prepared.rivals().centreChange();
    byFactor = new double[prepared.model().factors()][lanes];
    for (int k = 0; k < centreChange.length && stated.intensity().radius() > 0; k++) {
      addPowers(k);
    }
  }

  private void addPowers(int driver) {
    FactorModel model = prepared.model();
    JumpDriver jump = model.jumps().get(driver);
    double speed = Matrices.dot(jump.direction(), model.meanReversion());
    boolean anyLog = IntStream.range(0, prepared.assets()).anyMatch(prepared.rewards()::isLog);
    int degree = anyLog && speed > 0 ? DEGREE : 1;
    double[] nodes = new double[degree + 1];
    Arrays.setAll(nodes, n -> (1 - Math.cos(Math.PI * n / degree)) / 2);
    double[][] byAsset = new double[prepared.assets()][];
    for (int asset = 0; asset < byAsset.length; asset++) {
      boolean log = prepared.rewards().isLog(asset);
      double impact = Matrices.dot(prepared.market().price(asset).weights(), jump.direction());
      JumpSize size = jump.size();
      double[] values =
          Arrays.stream(nodes)
              .map(u -> log ? size.exponentialMoment(impact * u) - 1 : size.mean() * impact * u)
              .toArray();
      byAsset[asset] = new PolynomialFunctionLagrangeForm(nodes, values).getCoefficients();
    }
    for (int n = 1; n <= degree; n++) {
      powers.add(new Power(driver, n * speed, Matrices.column(byAsset, n), new double[lanes]));
    }
  }

  void start() {
    Arrays.stream(byFactor).forEach(row -> Arrays.fill(row, 0));
    powers.forEach(power -> Arrays.fill(power.byLane(), 0));
  }

  /** Lets the lift decay over the period that ends on a date. */
  void enter(int date, double[] decay) {
    for (int i = 0; i < byFactor.length && !isZero; i++) {
      Lanes.set(byFactor[i], decay[i], byFactor[i], lanes);
    }
    double length = prepared.stretches().get(date).length();
    for (Power power : powers) {
      Lanes.set(power.byLane(), Math.exp(-power.speed() * length), power.byLane(), lanes);
    }
  }

  /** Adds a step, given by factor the drifts' response, and by driver the intensity's change. */
  void add(Step step, double[][] pushed, double[][] changes) {
    for (int i = 0; i < byFactor.length && !isZero; i++) {
      Lanes.add(byFactor[i], 1, pushed[i], lanes);
      Lanes.add(byFactor[i], Matrices.dot(step.response()[i], centreDrift), lanes);
    }
    for (Power power : powers) {
      double left =
          Math.exp(-power.speed() * step.to())
              * FactorModel.decayIntegral(power.speed(), step.length());
      Lanes.add(power.byLane(), left, changes[power.driver()], lanes);
      Lanes.add(power.byLane(), left * centreChange[power.driver()], lanes);
    }
  }

  /** Writes, by asset and lane, prices that are given by lane and asset less their lift. */
  void remove(int date, double[][] prices, double[][] neutral) {
    for (int asset = 0; asset < neutral.length; asset++) {
      boolean log = prepared.rewards().isLog(asset);
      double[] row = neutral[asset];
      Lanes.combine(row, prepared.rewards().exposure(date)[asset], byFactor, lanes);
      for (Power power : powers) {
        Lanes.add(row, power.coefficients()[asset], power.byLane(), lanes);
      }
      for (int lane = 0; lane < lanes; lane++) {
        double price = prices[lane][asset];
        row[lane] = isZero ? price : log ? price * Math.exp(-row[lane]) : price - row[lane];
      }
    }
    // The lift of an index is not kept, so its forward stands in, and controls nothing.
    prepared
        .market()
        .index()
        .ifPresent(
            index ->
                Arrays.fill(
                    neutral[neutral.length - 1], index.forward(prepared.product().times()[date])));
  }
}
