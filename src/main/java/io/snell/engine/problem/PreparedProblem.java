package io.snell.engine.problem;

import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.ambiguity.Rivals;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Positions;
import io.snell.engine.market.Dynamics;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.math.Matrices;
import io.snell.engine.product.Leg;
import io.snell.engine.product.Product;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * A problem in the form that the method works on. Its reference is the model in the middle of the
 * {@link Rivals}.
 *
 * @param model the reference with each volatility at its average over the contract's life. It
 *     serves for sizes and scales; the law of a step comes from {@link Step#model}.
 * @param stretches by date, the time since the date before
 * @param fittedShares by date, the share of the nodes that it has
 */
public record PreparedProblem(
    Problem problem,
    Rewards rewards,
    Lead lead,
    Positions positions,
    Rivals rivals,
    Dynamics dynamics,
    FactorModel model,
    List<Stretch> stretches,
    double[] fittedShares,
    List<SizeStrata> strata,
    double divergenceRate,
    boolean driftIsUncertain,
    boolean intensityIsUncertain) {
  /** Totals may differ by this share of the cash at stake. Levels are exact to a tenth of it. */
  private static final double ROUNDING = 1e-9;

  public static PreparedProblem of(Problem problem) {
    Market market = problem.market();
    Product product = problem.product();
    Rewards rewards = new Rewards(problem);
    Rivals rivals = new Monotonicity(problem, rewards).rivals();
    AmbiguitySet set = rivals.set();
    boolean hasReference = !(problem.ambiguity() instanceof Ambiguity.Scenarios);
    boolean forwards = problem.hedge().forwards().isPresent();
    Positions positions =
        product.positions(
            market,
            new Product.Rivalry(
                hasReference && problem.statedSet().divergenceRate() == 0,
                hasReference && problem.side() == Side.SELLER && !forwards,
                problem.side() == Side.BUYER && set.divergenceRate() > 0,
                forwards));
    Dynamics dynamics = market.dynamics().tilted(rivals.centreDrift(), rivals.centreChange());
    FactorModel model = dynamics.average(product.maturity());
    return new PreparedProblem(
        problem,
        rewards,
        Lead.of(problem),
        positions,
        rivals,
        dynamics,
        model,
        Stretch.all(dynamics, market.copies(), product),
        IntStream.range(0, product.dates()).mapToDouble(positions::fittedShare).toArray(),
        model.jumps().stream().map(jump -> SizeStrata.of(jump.size())).toList(),
        set.divergenceRate(),
        set.drift().radius() > 0,
        set.intensity().radius() > 0);
  }

  public Market market() {
    return problem.market();
  }

  public Product product() {
    return problem.product();
  }

  public Side side() {
    return problem.side();
  }

  public AmbiguitySet set() {
    return rivals.set();
  }

  public int dates() {
    return stretches.size();
  }

  public double maturity() {
    return product().maturity();
  }

  /** Returns today's position. */
  public double start() {
    Choices choices = positions.choices(1);
    return choices.position(0, choices.initial());
  }

  /** Returns the prices that the model as stated expects on a date. */
  public double[] forwards(int date) {
    return market().forwards(product().times()[date]);
  }

  /** Returns the number of prices. */
  public int assets() {
    return rewards.levels(0).length;
  }

  /** Returns k, the most standard deviations by which a rival can move a total's mean. */
  public double leverage() {
    return set().leverage(maturity());
  }

  /** Returns the most of so many nodes that any date has. */
  public int mostNodes(double nodes) {
    return (int) Math.round(nodes * Arrays.stream(fittedShares).max().orElseThrow());
  }

  public Positions.Boundary boundary() {
    Positions.Boundary own =
        positions.boundary(Period.averageLength(this), maturity() - product().times()[0]);
    // A later month has an index of its own, so it competes with no price of this one.
    return market().index().isPresent() ? new Positions.Boundary(0, own.horizon(), true) : own;
  }

  /** Returns an amount of money below which two totals may differ by rounding alone. */
  public double rounding() {
    return ROUNDING * atStake(true, (price, forward) -> Math.abs(forward));
  }

  /** Returns about the most that the cash moves after a jump of size 1. */
  public double exposure(JumpDriver jump) {
    return atStake(
        false, (price, forward) -> !moves(jump, price) ? 0 : rewards.isLog(price) ? forward : 1);
  }

  /** An index moves with the price that it follows. Any asset may set a basket's price. */
  private boolean moves(JumpDriver jump, int price) {
    int source = price < market().tradedPrices() ? price : market().index().orElseThrow().of();
    return market() instanceof Lognormal
        || Matrices.dot(market().price(source).weights(), jump.direction()) != 0;
  }

  /**
   * Returns the value or exposure of all units on the dearest date, and of all forwards, given how
   * far each price moves from its forward.
   */
  private double atStake(boolean inValue, ToDoubleBiFunction<Integer, Double> move) {
    List<Leg> legs = product().legs(market());
    double most = 0;
    double hedged = 0;
    for (int date = 0; date < dates(); date++) {
      double[] forwards = forwards(date);
      double[] sizes = new double[forwards.length];
      Arrays.setAll(sizes, price -> move.applyAsDouble(price, forwards[price]));
      hedged += rewards.forwards() == null ? 0 : rewards.forwards().exposure(date, sizes);
      for (Leg leg : legs) {
        most =
            Math.max(
                most,
                leg.exposure(date, sizes) + (inValue ? Math.abs(leg.value(date, forwards)) : 0));
      }
    }
    return most * positions.units() + hedged;
  }

  /** Adds ±g(z, z̃), the worst model's gain, for exposures given by driver and lane. */
  public void addWorstGain(
      double[][] z, double[][] jumpZ, double[] sum, double[] scratch, int lanes) {
    if (driftIsUncertain()) {
      set().drift().addExtreme(z, sign(), sum, scratch, lanes);
    }
    if (intensityIsUncertain()) {
      set().intensity().addExtreme(jumpZ, sign(), sum, scratch, lanes);
    }
  }

  /** Returns the number of Brownian drivers, or 0 if their drifts are certain. */
  public int uncertainDrifts() {
    return driftIsUncertain ? model.brownianDrivers() : 0;
  }

  /** Returns the number of Poisson drivers, or 0 if their intensities are certain. */
  public int uncertainIntensities() {
    return intensityIsUncertain ? model.jumps().size() : 0;
  }

  public boolean isAmbiguous() {
    return driftIsUncertain || intensityIsUncertain;
  }

  public double sign() {
    return problem.side().sign();
  }
}
