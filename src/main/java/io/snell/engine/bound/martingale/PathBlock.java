package io.snell.engine.bound.martingale;

import io.snell.engine.control.Holders;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.fit.Surface;
import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Rewards;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A block of paths that one thread moves through time, one path in each lane of its arrays.
 *
 * <p>To go from one exercise date to the next, {@link #enter} the period and then cross it in one
 * of the ways below. Most of them subtract the fit's martingale from running totals as they go.
 * Each period has its own random numbers, so it can be crossed again from saved factors.
 */
public final class PathBlock {
  private final PreparedProblem prepared;
  private final Fit fit;
  private final int lanes;
  private final boolean driftIsUncertain;
  private final boolean intensityIsUncertain;
  private final Surface surface;
  private final Shocks shocks;
  private final StepHedger hedger;
  private final Increment hedge;
  private final double[][] y;
  private final double[][] drifts;
  private final double[][] changes;
  private final double[][] moved;
  private final double[] scratch;
  private final Rewards.Fixed fixed;

  private long key;

  public PathBlock(PreparedProblem prepared, Fit fit, int lanes) {
    this(prepared, fit, 0, lanes);
  }

  /** Makes paths whose crossings under the reference model have an {@link EntropyBet} of a size. */
  public PathBlock(PreparedProblem prepared, Fit fit, double bet, int lanes) {
    this.prepared = prepared;
    this.fit = fit;
    this.lanes = lanes;
    FactorModel model = prepared.model();
    driftIsUncertain = prepared.driftIsUncertain();
    intensityIsUncertain = prepared.intensityIsUncertain();
    surface = fit.surface(lanes);
    shocks = new Shocks(model, lanes);
    hedger = new StepHedger(prepared, fit, surface, shocks, bet, lanes);
    hedge = Increment.allocate(model, lanes);
    y = new double[model.factors()][lanes];
    drifts = new double[model.brownianDrivers()][lanes];
    changes = new double[model.jumps().size()][lanes];
    moved = new double[model.factors()][lanes];
    scratch = new double[lanes];
    fixed = new Rewards.Fixed(lanes);
  }

  /** Puts every path at today's factors, and enters the first period. */
  public void start(long key) {
    this.key = key;
    Stream.of(y, drifts).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, 0));
    for (int k = 0; k < changes.length; k++) {
      Arrays.fill(shocks.intensities()[k], prepared.set().referenceIntensities()[k]);
    }
    enter(0);
  }

  /** Leaves the date before, for the period that ends on this one. */
  public void enter(int date) {
    fit.periods().get(date).enter(y, lanes);
    seed(date);
  }

  private void seed(int date) {
    shocks.seed(RandomStream.key(key, date));
    hedger.seed(RandomStream.key(~key, date));
  }

  /** Returns y by factor and lane, which on an exercise date is the factors. It changes later. */
  public double[][] factors() {
    return y;
  }

  /** Returns to the start of a period that was entered before, given its y at that time. */
  public void resume(int date, double[][] saved) {
    Lanes.copy(saved, y);
    seed(date);
  }

  /** Crosses a period under the reference model, or that of the bet, and hedges nothing. */
  public void crossUnhedged(int date) {
    cross(date, hedger::draw);
  }

  /**
   * Crosses a period likewise, hedging each of several nodes in every lane.
   *
   * @param totals by node and lane
   */
  public void crossInAll(int date, int[] nodes, double[][] totals, Compensator compensator) {
    cross(
        date,
        place -> {
          surface.locate(date, place.fitted(), y, lanes);
          hedger.draw(place);
          hedger.hedgeAll(place, nodes, totals, compensator);
        });
    hedger.endPeriod(date, nodes, totals);
  }

  /** Crosses a period likewise, hedging each lane's own position, which chooses any bet. */
  public void crossInReference(int date, Holders held, Compensator compensator) {
    cross(
        date,
        place -> {
          surface.locate(date, place.fitted(), y, lanes);
          hedger.chooseBet(place, held);
          hedger.draw(place);
          hedger.hedgeEach(place, held, held.totals, compensator);
        });
  }

  private void cross(int date, Consumer<JumpTerms.Place> drawing) {
    List<Step> steps = fit.periods().get(date).steps();
    for (int i = 0; i < steps.size(); i++) {
      drawing.accept(new JumpTerms.Place(date, i, steps.get(i), y));
      shocks.move(y, 1);
    }
  }

  /** Crosses a period under the fitted worst-case model, under which the hedge has mean zero. */
  public void crossInWorstCase(int date, Holders held) {
    List<Step> steps = fit.periods().get(date).steps();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      // The hedge works best if it is expanded around where the drift will take the path. That
      // drift is not chosen yet, so the last step's stands in for it.
      double[][] centre = driftIsUncertain ? drifted(step) : y;
      shocks.drawNoise(step);
      surface.locate(date, i, centre, lanes);
      surface.shock(shocks.noise());
      chooseModel(held);
      shocks.drawJumps(step);
      shocks.settle(hedge, held.totals);
      hedger.jumpTerms().measure(new JumpTerms.Place(date, i, step, centre), shocks, held);
      hedger.jumpTerms().settle(held, held.totals);
      finishInWorstCase(step);
    }
  }

  /**
   * Returns the model that the fit takes for the worst in a step, without moving the paths.
   *
   * @return by driver and lane, in arrays that the next call overwrites
   */
  public Rival worstModel(int date, int step, Holders held) {
    surface.locate(date, step, y, lanes);
    surface.shock(shocks.noise());
    chooseModel(held);
    return new Rival(drifts, changes);
  }

  /** What a model adds to the drifts and to the intensities of the prepared problem's reference. */
  public record Rival(double[][] drifts, double[][] changes) {}

  /** Sets the drifts and intensities from the exposures, which do not depend on the noise. */
  private void chooseModel(Holders held) {
    surface.hedge(held, hedge);
    if (driftIsUncertain) {
      prepared
          .set()
          .drift()
          .extremePoints(hedge.brownian(), prepared.sign(), drifts, scratch, lanes);
    }
    if (intensityIsUncertain) {
      prepared
          .set()
          .intensity()
          .extremePoints(hedge.poisson(), prepared.sign(), changes, scratch, lanes);
      for (int k = 0; k < changes.length; k++) {
        Arrays.fill(shocks.intensities()[k], prepared.set().referenceIntensities()[k]);
        Lanes.add(shocks.intensities()[k], 1, changes[k], lanes);
      }
    }
  }

  /** Returns where the current drifts take y in a step. */
  private double[][] drifted(Step step) {
    Lanes.transform(moved, step.response(), drifts, lanes);
    for (int i = 0; i < y.length; i++) {
      Lanes.add(moved[i], 1, y[i], lanes);
    }
    return moved;
  }

  private void finishInWorstCase(Step step) {
    if (driftIsUncertain) {
      Lanes.copy(drifted(step), y);
    }
    shocks.move(y, 1);
  }

  /** Writes the prices by lane and the legs' values, once the paths are on a date. */
  public void rewards(int date, double[][] prices, double[][] rewards) {
    prepared.rewards().at(date, y, prices, rewards, fixed);
  }

  public @Nullable EntropyBet entropyBet() {
    return hedger.entropyBet();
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
