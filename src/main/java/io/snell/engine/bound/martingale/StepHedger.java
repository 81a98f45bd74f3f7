package io.snell.engine.bound.martingale;

import io.snell.engine.control.Holders;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.fit.Loadings;
import io.snell.engine.fit.Surface;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import org.jspecify.annotations.Nullable;

/**
 * Subtracts one step's martingale from totals under the reference model, and adds its compensator:
 * the {@link Centring} and then the {@link RivalGain}. For one thread.
 */
public final class StepHedger {
  private final PreparedProblem prepared;
  private final Fit fit;
  private final Surface surface;
  private final Shocks shocks;
  private final boolean compensates;
  private final JumpTerms jumpTerms;
  private final Increment hedge;
  private final Centring centring;
  private final RivalGain gain;
  private final Integrands integrands;
  private final double[][] integrandRows;
  private final Components components;
  private final @Nullable EntropyBet entropyBet;

  /**
   * Hedges the shocks of a block of lanes, on a surface that the caller places.
   *
   * @param bet the size of an {@link EntropyBet}, or 0 for none
   */
  public StepHedger(
      PreparedProblem prepared, Fit fit, Surface surface, Shocks shocks, double bet, int lanes) {
    this.prepared = prepared;
    this.fit = fit;
    this.surface = surface;
    this.shocks = shocks;
    compensates = prepared.isAmbiguous() && !fit.isZero();
    jumpTerms = new JumpTerms(prepared, fit);
    hedge = Increment.allocate(prepared.model(), lanes);
    centring = new Centring(prepared, lanes);
    gain = new RivalGain(prepared, lanes);
    integrands = Integrands.allocate(prepared, lanes);
    integrandRows = integrands.rows();
    components = new Components(prepared, lanes);
    entropyBet = bet > 0 ? new EntropyBet(prepared, fit.periods(), bet, lanes) : null;
  }

  /** Starts the compensator's own random numbers. */
  public void seed(long key) {
    if (compensates) {
      centring.seed(key);
    }
    if (entropyBet != null) {
      entropyBet.seed(RandomStream.key(key, 0));
    }
  }

  public @Nullable EntropyBet entropyBet() {
    return entropyBet;
  }

  JumpTerms jumpTerms() {
    return jumpTerms;
  }

  /** Bets on the model that is the worst for each lane's position, on a surface that is placed. */
  public void chooseBet(JumpTerms.Place place, Holders held) {
    if (entropyBet != null) {
      // The exposures do not depend on the noise, so that of the last step will do.
      surface.shock(shocks.noise());
      surface.hedge(held, hedge);
      entropyBet.choose(place, hedge);
    }
  }

  /** Draws a step's shocks: from the model that is bet on, or else from the reference. */
  public void draw(JumpTerms.Place place) {
    if (entropyBet != null) {
      entropyBet.draw(place, shocks);
    } else {
      shocks.drawNoise(place.step());
      shocks.drawJumps(place.step());
    }
  }

  /** Hedges each lane's own position. */
  public void hedgeEach(JumpTerms.Place place, Holders held, double[] total, Compensator kind) {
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
    if (loadings.isShared()) {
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
    for (int i = 0; loadings.isShared() && i < nodes.length; i++) {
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
          entropyBet == null
              ? new ConditionalNormals.Drawn(step.root(), shocks.normals())
              : entropyBet.begin(step, kind, shocks));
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
      centring.centreOn(entropyBet);
    }
    for (int r = 0; r < loadings.rank(); r++) {
      surface.hedge(r, hedge);
      shocks.settle(hedge, components.total(r));
      if (compensates) {
        centring.measure(step, surface.expansion(), components.integrands(r), components.total(r));
      }
    }
    boolean byCell = kind == Compensator.ABOVE_FITTED_WORST && prepared.positions().interpolates();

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
    if (entropyBet != null) {
      entropyBet.apply(integrands, total);
    }
  }
}
