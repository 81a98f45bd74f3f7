package io.snell.engine.adaptive.martingale;

import io.snell.engine.math.RandomStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Subtracts one step's martingale from totals under the reference model, and adds its compensator.
 * For one thread.
 *
 * <p>Where the fit gives each position a polynomial of its own, that is the {@link
 * CentredCompensator}. Otherwise it is the bound from the energies, which costs far less for each
 * of many nodes that share their components.
 */
public final class StepHedger {
  private final Setting setting;
  private final Surface surface;
  private final Shocks shocks;
  private final JumpTerms jumpTerms;
  private final Hedge hedge;
  private final @Nullable CentredCompensator centred;
  private final @Nullable Underhedge underhedge;
  private final CellResponse driftResponse;
  private final CellResponse intensityResponse;
  private final double[][] scratch;

  /**
   * Hedges the shocks of a block of lanes, on a surface that the caller places and shocks.
   *
   * @param bet the size of an {@link Underhedge}, or 0 for none
   */
  public StepHedger(
      Setting setting, Fit fit, Surface surface, Shocks shocks, double bet, int lanes) {
    this.setting = setting;
    this.surface = surface;
    this.shocks = shocks;
    jumpTerms = new JumpTerms(setting, fit);
    hedge = Hedge.allocate(setting.model(), lanes);
    underhedge = bet > 0 ? new Underhedge(setting, fit.periods(), bet, lanes) : null;
    if (underhedge != null) {
      surface.includeMeans();
    }
    double[][] offsets = underhedge == null ? new double[0][] : underhedge.offsets();
    centred =
        setting.isAmbiguous() && fit.hasExpansions()
            ? new CentredCompensator(setting, offsets, lanes)
            : null;
    driftResponse = new CellResponse(setting.set().drift(), lanes);
    intensityResponse = new CellResponse(setting.set().intensity(), lanes);
    scratch = new double[2][lanes];
  }

  /** Starts the compensator's own random numbers. */
  public void seed(long key) {
    if (centred != null) {
      centred.seed(key);
    }
    if (underhedge != null) {
      underhedge.seed(RandomStream.key(key, 0));
    }
  }

  @Nullable Underhedge underhedge() {
    return underhedge;
  }

  JumpTerms jumpTerms() {
    return jumpTerms;
  }

  /** Hedges each of several nodes in every lane; the totals are by node and lane. */
  public void hedgeAll(
      int date,
      int index,
      Step step,
      double[][] y,
      int[] nodes,
      double[][] totals,
      Compensator kind) {
    boolean byCell = kind == Compensator.ABOVE_FITTED_WORST && setting.exercise().hasLevels();
    jumpTerms.measure(begin(date, index, step, y, kind), shocks, nodes);
    if (underhedge != null) {
      underhedge.repeat(date, index, step.length());
    }
    for (int node : nodes) {
      surface.hedge(node, centred == null, hedge);
      jumpTerms.settle(node, totals[node]);
      settle(step, totals[node], byCell ? Compensator.ABOVE_MEAN_GAIN : kind);
      if (byCell && setting.driftIsUncertain()) {
        driftResponse.add(hedge.brownian().mean(), totals[node]);
      }
      if (byCell && setting.intensityIsUncertain()) {
        intensityResponse.add(hedge.poisson().mean(), totals[node]);
      }
    }
    driftResponse.finish();
    intensityResponse.finish();
  }

  /** Hedges each lane's own position. */
  public void hedgeEach(
      int date,
      int index,
      Step step,
      double[][] y,
      Holdings held,
      double[] total,
      Compensator kind) {
    jumpTerms.measure(begin(date, index, step, y, kind), shocks, held);
    surface.hedge(held, centred == null, hedge);
    jumpTerms.settle(held, total);
    if (underhedge != null) {
      underhedge.choose(date, index, step.length(), hedge, shocks);
    }
    settle(step, total, kind);
  }

  private JumpTerms.Place begin(int date, int index, Step step, double[][] y, Compensator kind) {
    ConditionalNormals.Drawn ends = new ConditionalNormals.Drawn(step.root(), shocks.normals());
    if (underhedge != null) {
      ends = underhedge.begin(step, ends);
    }
    if (centred != null) {
      centred.begin(step, shocks, ends, kind);
    }
    boolean timed =
        centred != null
            || !setting.intensityIsUncertain()
            || kind == Compensator.ABOVE_FITTED_WORST;
    return new JumpTerms.Place(date, index, step, y, timed);
  }

  private void settle(Step step, double[] total, Compensator kind) {
    Expansion expansion = centred == null ? null : surface.expansion();
    if (underhedge != null) {
      underhedge.apply(kind, step.length(), hedge, expansion, total);
    }
    shocks.settle(hedge, total);
    if (centred != null) {
      centred.add(kind, step, Objects.requireNonNull(expansion), hedge, jumpTerms, total);
      return;
    }
    if (setting.driftIsUncertain()) {
      kind.add(setting.set().drift(), hedge.brownian(), step.horizon(), total, scratch);
    }
    if (setting.intensityIsUncertain()) {
      kind.add(setting.set().intensity(), hedge.poisson(), step.horizon(), total, scratch);
    }
    if (setting.isAmbiguous()) {
      jumpTerms.addSlack(step, kind.sign(), total);
    }
  }
}
