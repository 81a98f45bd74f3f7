package io.snell.engine.adaptive.martingale;

import io.snell.engine.contract.DualRecursion;
import io.snell.engine.math.Lanes;
import io.snell.engine.model.FactorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A block of paths that one thread steps through time, hedging them as it goes. */
public final class PathBlock {
  private final Setting setting;
  private final Fit fit;
  private final int lanes;
  private final boolean driftIsUncertain;
  private final boolean intensityIsUncertain;
  private final Surface surface;
  private final Shocks shocks;
  private final JumpTerms jumpTerms;
  private final Hedge hedge;
  private final double[][] y;
  private final double[][] drifts;
  private final double[][] changes;
  private final double[][] moved;
  private final double[][] scratch;
  private final double[] point;

  private final int[] sameState;

  public PathBlock(Setting setting, Fit fit, int lanes) {
    this.setting = setting;
    this.fit = fit;
    this.lanes = lanes;
    FactorModel model = setting.model();
    driftIsUncertain = setting.driftIsUncertain();
    intensityIsUncertain = setting.intensityIsUncertain();
    surface = fit.surface(lanes);
    shocks = new Shocks(model, lanes);
    jumpTerms = new JumpTerms(setting, fit);
    hedge = Hedge.allocate(model, lanes);
    y = new double[model.factors()][lanes];
    drifts = new double[model.brownianDrivers()][lanes];
    changes = new double[model.jumps().size()][lanes];
    moved = new double[model.factors()][lanes];
    scratch = new double[2][lanes];
    point = new double[model.factors()];

    sameState = new int[lanes];
  }

  /** Puts every path at today's factors, in the first period. */
  public void start(long key) {
    shocks.seed(key);
    Stream.of(y, drifts).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, 0));
    for (int k = 0; k < changes.length; k++) {
      Arrays.fill(shocks.intensities()[k], setting.set().referenceIntensities()[k]);
    }
    enter(0);
  }

  /** Leaves the date before, for the period that ends on this one. */
  public void enter(int date) {
    fit.periods().get(date).enter(y, lanes);
  }

  /** Crosses a period under the reference model, for each of several states in every lane. */
  public void crossInAll(int date, DualRecursion dual, Compensator compensator) {
    int[] held = dual.held(date);
    JumpTerms.Holders holders = new JumpTerms.Holders(lane -> held, dual::total);
    List<Step> steps = fit.periods().get(date).steps();
    for (int i = 0; i < steps.size(); i++) {
      Step step = begin(date, i, steps.get(i), y);
      shocks.drawJumps(step);
      for (int state : held) {
        Arrays.fill(sameState, state);
        settle(step, sameState, dual.total(state), compensator);
      }
      jumpTerms.settle(date, i, step, y, shocks, compensator.sign(), holders);
      shocks.move(y, 1);
    }
  }

  /** Crosses a period under the reference model, with one state in each lane. */
  public void crossInReference(int date, int[] states, double[] total, Compensator compensator) {
    List<Step> steps = fit.periods().get(date).steps();
    for (int i = 0; i < steps.size(); i++) {
      Step step = begin(date, i, steps.get(i), y);
      shocks.drawJumps(step);
      settle(step, states, total, compensator);
      jumpTerms.settle(
          date, i, step, y, shocks, compensator.sign(), JumpTerms.oneEach(states, total));
      shocks.move(y, 1);
    }
  }

  /** Crosses a period under the fitted worst-case model, under which the hedge has mean zero. */
  public void crossInWorstCase(int date, int[] states, double[] total) {
    List<Step> steps = fit.periods().get(date).steps();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      // The last step's drift is a good guess at this one's, and the hedge is better where it
      // leads.
      double[][] centre = driftIsUncertain ? drifted(step) : y;
      begin(date, i, step, centre);
      chooseModel(states);
      shocks.drawJumps(step);
      shocks.settle(hedge, total);
      jumpTerms.settle(date, i, step, centre, shocks, 0, JumpTerms.oneEach(states, total));
      finishInWorstCase(step);
    }
  }

  /** Takes a long step, unhedged, under the model that is worst in the fit's step at its start. */
  public void leapInWorstCase(int date, int fitted, Step step, int[] states) {
    if (driftIsUncertain || intensityIsUncertain) {
      begin(date, fitted, step, y);
      chooseModel(states);
    } else {
      shocks.drawNoise(step);
    }
    shocks.drawJumps(step);
    finishInWorstCase(step);
  }

  private Step begin(int date, int index, Step step, double[][] centre) {
    shocks.drawNoise(step);
    surface.locate(date, index, centre, lanes);
    surface.shock(shocks.noise());
    return step;
  }

  private void settle(Step step, int[] states, double[] total, Compensator compensator) {
    surface.hedge(states, true, hedge);
    shocks.settle(hedge, total);
    if (driftIsUncertain) {
      compensator.add(setting.set().drift(), hedge.brownian(), step.horizon(), total, scratch);
    }
    if (intensityIsUncertain) {
      compensator.add(setting.set().intensity(), hedge.poisson(), step.horizon(), total, scratch);
    }
  }

  /** Sets the drifts and intensities from the exposures, which do not depend on the noise. */
  private void chooseModel(int[] states) {
    surface.hedge(states, false, hedge);
    if (driftIsUncertain) {
      setting
          .set()
          .drift()
          .extremePoints(hedge.brownian().mean(), setting.sign(), drifts, scratch[0], lanes);
    }
    if (intensityIsUncertain) {
      setting
          .set()
          .intensity()
          .extremePoints(hedge.poisson().mean(), setting.sign(), changes, scratch[0], lanes);
      for (int k = 0; k < changes.length; k++) {
        Arrays.fill(shocks.intensities()[k], setting.set().referenceIntensities()[k]);
        Lanes.add(shocks.intensities()[k], 1, changes[k], lanes);
      }
    }
  }

  private double[][] drifted(Step step) {
    Lanes.transform(moved, step.response(), drifts, lanes);
    for (int i = 0; i < y.length; i++) {
      Lanes.add(moved[i], 1, y[i], lanes);
    }
    return moved;
  }

  private void finishInWorstCase(Step step) {
    if (driftIsUncertain) {
      drifted(step);
      for (int i = 0; i < y.length; i++) {
        System.arraycopy(moved[i], 0, y[i], 0, lanes);
      }
    }
    shocks.move(y, 1);
  }

  /**
   * Returns the reward of one exercise in a lane that has reached a date, and writes its prices.
   */
  public double reward(int date, int lane, double[] prices) {
    for (int i = 0; i < point.length; i++) {
      point[i] = y[i][lane];
    }
    return setting.rewards().at(date, point, prices);
  }

  public Surface surface() {
    return surface;
  }

  /** Enters a period and places the surface at its start. */
  public Surface enterAndLocate(int date) {
    enter(date);
    return locate(date);
  }

  /** Places the surface at the start of the period that the paths have just entered. */
  public Surface locate(int date) {
    surface.locate(date, 0, y, lanes);
    return surface;
  }
}
