package io.snell.engine.estimate;

import io.snell.engine.bound.martingale.PathBlock;
import io.snell.engine.bound.martingale.PolicyWalk;
import io.snell.engine.control.Holders;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.Lognormal;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's block of a {@link Simulation}. The second half of the lanes mirrors the Brownian
 * noise of the first, so lanes i and i + lanes / 2 make one independent pair. A path whose contract
 * has ended has no worst model of its own, and keeps the last one that it faced.
 */
final class RivalPaths {
  private final Simulation simulation;
  private final PreparedProblem prepared;
  private final int lanes;
  private final boolean answersPolicy;
  private final PathBlock paths;
  private final PolicyWalk walk;
  private final Shocks shocks;
  private final RivalLift lift;
  private final FactorHedge factorHedge;
  private final @Nullable Oversampling oversampling;

  /** What the prepared problem's reference adds to the model as stated. */
  private final double[] centreDrift;

  private final double[] centreChange;

  private final PathBlock.Rival rival;
  private final double[][] pushed;

  /** By factor and lane, the part of the factors that comes from Brownian noise. */
  private final double[][] diffused;

  private final double[][] byVolatility;
  private final double[] origin;
  private final double[][] neutralPrices;
  private final double[] ones;
  private final boolean[] finished;
  private final Simulation.Law law;
  private long key;

  RivalPaths(Simulation simulation, Simulation.Law law) {
    this.simulation = simulation;
    this.law = law;
    prepared = simulation.prepared();
    lanes = simulation.lanes();
    FactorModel model = prepared.model();
    answersPolicy = law != Simulation.Law.REFERENCE && prepared.isAmbiguous();
    paths = new PathBlock(prepared, simulation.fit(), lanes);
    walk = new PolicyWalk(prepared, simulation.fit().choices(), paths, lanes);
    shocks = new Shocks(model, lanes);
    centreDrift = prepared.rivals().centreDrift();
    centreChange = prepared.rivals().centreChange();
    lift = new RivalLift(prepared, lanes);
    factorHedge = new FactorHedge(prepared, lanes);
    oversampling = law == Simulation.Law.OVERSAMPLED ? new Oversampling(prepared, lanes) : null;
    rival =
        new PathBlock.Rival(
            new double[model.brownianDrivers()][lanes], new double[model.jumps().size()][lanes]);
    pushed = new double[model.factors()][lanes];
    diffused = new double[model.factors()][lanes];
    neutralPrices = new double[prepared.assets()][lanes];
    boolean basket = prepared.market() instanceof Lognormal && prepared.assets() > 1;
    byVolatility = new double[basket ? prepared.assets() : 0][lanes];
    origin = new double[model.factors()];
    ones = new double[lanes];
    Arrays.fill(ones, 1);
    finished = new boolean[lanes];
  }

  void seed(long blockKey) {
    key = blockKey;
  }

  /** Starts later paths with one factor away from 0. That factor must not revert. */
  void startAway(int factor, double start) {
    Arrays.fill(origin, 0);
    origin[factor] = start;
  }

  /** By path, the total discounted cash with the hedge, and that of the product alone. */
  record Cash(double[] hedged, double[] alone) {}

  /** Runs the block for its cash, and shows every date to any observer. */
  Cash cash(PolicyWalk.@Nullable Observer observer) {
    double[] gains = new double[lanes];
    boolean trades = !prepared.problem().hedge().factors().isEmpty();
    double[] alone = run(observer, trades ? gains : null);
    Lanes.add(gains, 1, alone, lanes);
    Lanes.add(alone, -1, walk.ofForwards(), lanes);
    return new Cash(gains, alone);
  }

  /** Shows every date to an observer, who may then call the methods below. */
  void observe(PolicyWalk.Observer observer) {
    run(observer, null);
  }

  private double[] run(PolicyWalk.@Nullable Observer observer, double @Nullable [] gains) {
    start();
    return walk.run(
        key,
        (date, held) -> cross(date, held, gains),
        observer == null
            ? null
            : (date, actions) -> {
              lift.remove(date, prices(), neutralPrices);
              observer.acted(date, actions);
              System.arraycopy(actions.finished, 0, finished, 0, lanes);
            });
  }

  /** Returns the prices by lane and asset. */
  double[][] prices() {
    return walk.prices();
  }

  /** Returns by asset and lane the price without the rival's lift. Its mean is the forward. */
  double[][] neutralPrices() {
    return neutralPrices;
  }

  /** Returns by factor and lane its Brownian part, which has the same normal law in every model. */
  double[][] diffused() {
    return diffused;
  }

  /**
   * Returns by asset of a basket, and by lane, the derivative of its log price by its volatility.
   */
  double[][] byVolatility() {
    return byVolatility;
  }

  /** Returns by lane the weight that undoes any oversampling up to this date. */
  double[] weights() {
    return oversampling == null ? ones : oversampling.weights();
  }

  /** Returns by lane whether the contract had ended before this date. */
  boolean[] finished() {
    return finished;
  }

  private void start() {
    double away = law == Simulation.Law.REFERENCE ? -1 : 0;
    for (int j = 0; j < rival.drifts().length; j++) {
      Arrays.fill(rival.drifts()[j], away * centreDrift[j]);
    }
    for (int k = 0; k < rival.changes().length; k++) {
      Arrays.fill(rival.changes()[k], away * centreChange[k]);
    }
    Stream.of(diffused, byVolatility).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, 0));
    Arrays.fill(finished, false);
    lift.start();
    if (oversampling != null) {
      oversampling.start(RandomStream.key(key, -1));
    }
  }

  private void cross(int date, Holders held, double @Nullable [] gains) {
    simulation.checkCancelled();
    double[][] y = paths.factors();
    double[] decay = simulation.fit().periods().get(date).decay();
    for (int i = 0; i < y.length; i++) {
      Lanes.set(diffused[i], decay[i], diffused[i], lanes);
      if (date == 0) {
        Lanes.add(y[i], origin[i], lanes);
      }
    }
    lift.enter(date, decay);
    shocks.seed(RandomStream.key(key, date));
    for (Simulation.Leap leap : simulation.leaps(date)) {
      boolean answers = answersPolicy && anyRuns();
      if (answers) {
        PathBlock.Rival worst = paths.worstModel(date, leap.first(), held);
        adopt(worst.drifts(), rival.drifts());
        adopt(worst.changes(), rival.changes());
      }
      draw(date, leap.step());
      if (gains != null) {
        if (!answers) {
          paths.surface().locate(date, leap.first(), y, lanes);
        }
        factorHedge.add(paths.surface(), held, leap.step(), shocks.noise(), gains);
      }
      shocks.move(y, 1);
      Lanes.transform(pushed, leap.step().response(), rival.drifts(), lanes);
      for (int i = 0; i < y.length; i++) {
        Lanes.add(y[i], 1, pushed[i], lanes);
        Lanes.add(diffused[i], 1, shocks.noise()[i], lanes);
      }
      lift.add(leap.step(), pushed, rival.changes());
      differentiate(leap.step());
    }
  }

  /**
   * A log price gains σ (ΔW + q h) − σ² h / 2 in a step, so its derivative gains ΔW + q h − σ h.
   */
  private void differentiate(Step step) {
    for (int i = 0; i < byVolatility.length; i++) {
      double volatility = Math.sqrt(step.covariance()[i][i] / step.length());
      if (volatility > 0) {
        double centre = Matrices.dot(step.response()[i], centreDrift);
        Lanes.add(
            byVolatility[i], 1 / volatility, shocks.noise()[i], 1 / volatility, pushed[i], lanes);
        Lanes.add(byVolatility[i], centre / volatility - volatility * step.length(), lanes);
      }
    }
  }

  private boolean anyRuns() {
    for (boolean ended : finished) {
      if (!ended) {
        return true;
      }
    }
    return false;
  }

  private void adopt(double[][] chosen, double[][] own) {
    for (int j = 0; j < own.length; j++) {
      for (int lane = 0; lane < lanes; lane++) {
        own[j][lane] = finished[lane] ? own[j][lane] : chosen[j][lane];
      }
    }
  }

  private void draw(int date, Step step) {
    shocks.drawNoise(step);
    for (double[] noise : shocks.noise()) {
      for (int lane = 0; lane < lanes / 2; lane++) {
        noise[lanes / 2 + lane] = -noise[lane];
      }
    }
    if (oversampling != null) {
      oversampling.shift(date, step, shocks.noise());
    }
    for (int k = 0; k < rival.changes().length; k++) {
      Arrays.fill(shocks.intensities()[k], prepared.set().referenceIntensities()[k]);
      Lanes.add(shocks.intensities()[k], 1, rival.changes()[k], lanes);
    }
    shocks.drawJumps(step);
  }
}
