package io.snell.engine.adaptive.martingale;

import io.snell.engine.math.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * Subtracts one step's martingale from totals under the reference model, and adds its compensator:
 * the {@link Centring} and then the {@link RivalGain}. For one thread.
 */
public final class StepHedger {
  private final Setting setting;
  private final Fit fit;
  private final Surface surface;
  private final Shocks shocks;
  private final boolean compensates;
  private final JumpTerms jumpTerms;
  private final Hedge hedge;
  private final Centring centring;
  private final RivalGain gain;
  private final Integrands integrands;
  private final double[][] integrandRows;
  private final Components components;
  private final @Nullable Underhedge underhedge;

  /**
   * Hedges the shocks of a block of lanes, on a surface that the caller places.
   *
   * @param bet the size of an {@link Underhedge}, or 0 for none
   */
  public StepHedger(
      Setting setting, Fit fit, Surface surface, Shocks shocks, double bet, int lanes) {
    this.setting = setting;
    this.fit = fit;
    this.surface = surface;
    this.shocks = shocks;
    compensates = setting.isAmbiguous() && !(fit instanceof ZeroFit);
    jumpTerms = new JumpTerms(setting, fit);
    hedge = Hedge.allocate(setting.model(), lanes);
    centring = new Centring(setting, lanes);
    gain = new RivalGain(setting, lanes);
    integrands = Integrands.allocate(setting, lanes);
    integrandRows = integrands.rows();
    components = new Components(setting, lanes);
    underhedge = bet > 0 ? new Underhedge(setting, fit.periods(), bet, lanes) : null;
  }

  /** Starts the compensator's own random numbers. */
  public void seed(long key) {
    if (compensates) {
      centring.seed(key);
    }
    if (underhedge != null) {
      underhedge.seed(RandomStream.key(key, 0));
    }
  }

  public @Nullable Underhedge underhedge() {
    return underhedge;
  }

  JumpTerms jumpTerms() {
    return jumpTerms;
  }

  /** Bets on the model that is the worst for each lane's position, on a surface that is placed. */
  public void chooseBet(JumpTerms.Place place, Holdings held) {
    if (underhedge != null) {
      // The exposures do not depend on the noise, so that of the last step will do.
      surface.shock(shocks.noise());
      surface.hedge(held, hedge);
      underhedge.choose(place, hedge);
    }
  }

  /** Draws a step's shocks: from the model that is bet on, or else from the reference. */
  public void draw(JumpTerms.Place place) {
    if (underhedge != null) {
      underhedge.draw(place, shocks);
    } else {
      shocks.drawNoise(place.step());
      shocks.drawJumps(place.step());
    }
  }

  /** Hedges each lane's own position. */
  public void hedgeEach(JumpTerms.Place place, Holdings held, double[] total, Compensator kind) {
    Step step = begin(place, kind);
    jumpTerms.measure(place, shocks, held);
    surface.hedge(held, hedge);
    jumpTerms.settle(held, total);
    settleOwn(step, kind, total);
  }

  /**
   * Hedges each of several nodes in every lane. The totals, by node and lane, are complete after
   * {@link #endPeriod}.
   */
  public void hedgeAll(JumpTerms.Place place, int[] nodes, double[][] totals, Compensator kind) {
    Step step = begin(place, kind);
    jumpTerms.measure(place, shocks, nodes);
    Loadings loadings = fit.loadings(place.date());
    if (loadings != null) {
      hedgeMixed(place, loadings, nodes, totals, kind);
      return;
    }
    for (int node : nodes) {
      surface.hedge(node, hedge);
      jumpTerms.settle(node, totals[node]);
      settleOwn(step, kind, totals[node]);
    }
  }

  /** Adds what a low-rank fit's components have gathered in a period to the nodes' totals. */
  public void endPeriod(int date, int[] nodes, double[][] totals) {
    Loadings loadings = fit.loadings(date);
    for (int i = 0; loadings != null && i < nodes.length; i++) {
      components.addTotal(loadings, nodes[i], totals[nodes[i]]);
    }
  }

  private Step begin(JumpTerms.Place place, Compensator kind) {
    Step step = place.step();
    surface.shock(shocks.noise());
    if (compensates) {
      centring.begin(
          step,
          shocks,
          underhedge == null
              ? new ConditionalNormals.Drawn(step.root(), shocks.normals())
              : underhedge.begin(step, kind, shocks));
    }
    return step;
  }

  /** Settles the last hedge, which is centred on its own worst model. */
  private void settleOwn(Step step, Compensator kind, double[] total) {
    shocks.settle(hedge, total);
    if (compensates) {
      centring.centreOn(hedge, kind.aim());
      centring.measure(step, surface.expansion(), integrands, total);
      complete(step, total);
      gain.add(kind, step.length(), integrands, jumpTerms, total);
    }
  }

  /** All nodes are centred on one model, so that only the rival's gain is work for each. */
  private void hedgeMixed(
      JumpTerms.Place place, Loadings loadings, int[] nodes, double[][] totals, Compensator kind) {
    Step step = place.step();
    if (place.fitted() == 0) {
      components.clear(loadings.rank());
    }
    if (compensates) {
      centring.centreOn(underhedge);
    }
    for (int r = 0; r < loadings.rank(); r++) {
      surface.hedge(r, hedge);
      shocks.settle(hedge, components.total(r));
      if (compensates) {
        centring.measure(step, surface.expansion(), components.integrands(r), components.total(r));
      }
    }
    boolean byCell = kind == Compensator.ABOVE_FITTED_WORST && setting.exercise().hasLevels();

    for (int node : nodes) {
      jumpTerms.settle(node, totals[node]);

      if (compensates) {
        components.mixIntegrands(loadings, node, integrandRows);
        complete(step, totals[node]);
        if (byCell) {
          gain.addNode(integrands, totals[node]);
        } else {
          gain.add(kind, step.length(), integrands, jumpTerms, totals[node]);
        }
      }
    }
    gain.finishNodes();
  }

  /** Adds the jumps that came, and the bet, to the integrands and to the total. */
  private void complete(Step step, double[] total) {
    centring.addJumps(step, jumpTerms, integrands, total);
    if (underhedge != null) {
      underhedge.apply(integrands, total);
    }
  }
}
