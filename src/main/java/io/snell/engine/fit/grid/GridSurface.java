package io.snell.engine.fit.grid;

import io.snell.engine.control.Holders;
import io.snell.engine.fit.Expansion;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.fit.Loadings;
import io.snell.engine.fit.Surface;
import io.snell.engine.fit.basis.Stencil;
import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Increment;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Evaluates a {@link GridFit}. */
final class GridSurface implements Surface {
  /** A value in one lane costs about as much as one in so many lanes at once. */
  private static final int LANES_PER_SINGLE_VALUE = 12;

  private final GridFit fit;
  private final int capacity;
  private final int jumps;
  private final boolean driftIsUncertain;
  private final boolean intensityIsUncertain;
  private final Stencil stencil;
  private final Stencil.Derivatives allDerivatives;
  private final Stencil.Derivatives valueAlone;
  private final Stencil.Derivatives valueAndGradient;
  private final Stencil.Derivatives[] jumpDerivatives;
  private final double[][] coordinates;
  private final double[][] eta;
  private final double[][] polynomials;
  private final double[][] varying;

  private final HermiteExpansion expansion;

  /** By component and lane, the weights of the lanes' own positions. */
  private double[][] laneWeights = {};

  private double[] inLane = {};

  /** By component and lane, the values from which each node's is mixed; found when first needed. */
  private double[][] componentValues = {};

  private boolean valued;

  /** By node: how often its value was asked for, and its values by lane once that is often. */
  private final int[] asked;

  private final double[][] nodeValues;

  /** The last derivatives of W, and by Poisson driver of K. */
  private double[][] derivatives = {};

  private final double[][][] effects;

  /** Whether those are of the lanes as they are placed, and of these positions. */
  private boolean differentiated;

  private int[] heldNodes = {};
  private double[] heldShares = {};
  private Projection projection;
  private double[][] diffusing;
  private double[][] liftGradient;
  private Loadings loadings = Loadings.NONE;
  private GridFit.Layer[] period = {};
  private int step;
  private double length;
  private int lanes;

  GridSurface(GridFit fit, int capacity) {
    this.fit = fit;
    this.capacity = capacity;
    projection = fit.projections().get(0);
    diffusing = projection.diffusing();
    liftGradient = Matrices.transposed(diffusing);
    jumps = fit.prepared().model().jumps().size();
    driftIsUncertain = fit.prepared().driftIsUncertain();
    intensityIsUncertain = fit.prepared().intensityIsUncertain();
    List<int[]> orders = fit.hermite().terms();
    stencil = new Stencil(fit.grid().spans(), fit.hermite().degree(orders.size() - 1), capacity);
    allDerivatives = stencil.derivatives(orders.subList(1, orders.size()));
    jumpDerivatives = new Stencil.Derivatives[Math.max(jumps, 1)];
    Arrays.setAll(
        jumpDerivatives, k -> stencil.derivatives(orders.subList(0, diffusing.length + 1)));
    valueAlone = stencil.derivatives(orders.subList(0, 1));
    valueAndGradient = jumpDerivatives[0];
    coordinates = new double[projection.dimension()][capacity];
    eta = new double[diffusing.length][capacity];
    polynomials = new double[orders.size()][capacity];
    Arrays.fill(polynomials[0], 1);
    varying = Arrays.copyOfRange(polynomials, 1, polynomials.length);
    effects = new double[jumps][][];
    asked = new int[fit.choices().width()];
    nodeValues = new double[asked.length][0];
    expansion = new HermiteExpansion(fit.hermite(), diffusing.length, jumps, capacity);
  }

  @Override
  public void locate(int date, int step, double[][] y, int lanes) {
    if (!projection.equals(fit.projections().get(date))) {
      projection = fit.projections().get(date);
      diffusing = projection.diffusing();
      liftGradient = Matrices.transposed(diffusing);
    }
    period = fit.layers()[date];
    loadings = fit.loadings(date);
    this.step = step;
    this.lanes = lanes;
    length = fit.periods().get(date).steps().get(step).length();
    valued = false;
    differentiated = false;
    Lanes.transform(coordinates, projection.matrix(), y, lanes);
    stencil.locate(period[step].grid(), coordinates, 0, lanes);
  }

  @Override
  public void shock(double[][] noise) {

    Lanes.transform(eta, diffusing, noise, lanes);
    fit.hermite()
        .evaluate(period[step].moments().covariance(), eta, polynomials, polynomials.length, lanes);
  }

  /** The derivatives do not depend on the noise, so they serve again after another shock. */
  @Override
  public void hedge(Holders held, Increment hedge) {
    if (!(differentiated
        && Arrays.equals(held.nodes, heldNodes)
        && Arrays.equals(held.shares, heldShares))) {
      if (!loadings.isShared()) {
        differentiate((derivatives, splines) -> derivatives.evaluate(splines, held.nodes));
      } else {
        weigh(loadings, held);
        differentiate((derivatives, splines) -> derivatives.evaluate(splines, laneWeights));
      }
      heldNodes = held.nodes.clone();
      heldShares = held.shares.clone();
      differentiated = true;
    }
    write(hedge);
  }

  private void weigh(Loadings mixture, Holders held) {
    makeRoom(mixture.rank());
    for (int lane = 0; lane < lanes; lane++) {
      mixture.at(held.nodes[lane], held.shares[lane], inLane);
      for (int r = 0; r < mixture.rank(); r++) {
        laneWeights[r][lane] = inLane[r];
      }
    }
  }

  private void makeRoom(int rank) {
    if (componentValues.length < rank) {
      inLane = new double[rank];
      componentValues = new double[rank][capacity];
      laneWeights = new double[rank][capacity];
    }
  }

  @Override
  public void hedge(int component, Increment hedge) {
    differentiate((derivatives, splines) -> derivatives.evaluate(splines[component]));
    write(hedge);
  }

  @Override
  public Expansion expansion() {
    return expansion;
  }

  /** Takes the derivatives of whatever {@code evaluate} picks from the components' splines. */
  private void differentiate(BiFunction<Stencil.Derivatives, float[][], double[][]> evaluate) {
    differentiated = false;
    derivatives = evaluate.apply(allDerivatives, period[step].expected());
    expansion.set(diffusing, derivatives);
    for (int k = 0; k < jumps; k++) {
      effects[k] = evaluate.apply(jumpDerivatives[k], period[step].jumps()[k]);
      expansion.setEffect(k, effects[k]);
    }
  }

  private void write(Increment hedge) {
    GridFit.Layer layer = period[step];
    Lanes.dot(hedge.diffusion(), derivatives, varying, lanes);
    if (driftIsUncertain) {
      Lanes.transform(hedge.brownian(), layer.moments().meanForms(), derivatives, lanes);
    }
    for (int k = 0; k < jumps; k++) {
      double[][] effect = effects[k];
      Lanes.dot(hedge.perJump()[k], effect, polynomials, lanes);
      if (intensityIsUncertain) {
        Lanes.set(hedge.poisson()[k], length, effect[0], lanes);
      }
    }
  }

  @Override
  public void slopes(int component, double[] value, double[][] gradient, double[][] jumpEffects) {
    differentiated = false;
    double[][] own = valueAndGradient.evaluate(period[step].expected()[component]);
    System.arraycopy(own[0], 0, value, 0, lanes);
    Lanes.transform(gradient, liftGradient, Arrays.copyOfRange(own, 1, own.length), lanes);
    for (int k = 0; k < jumpEffects.length; k++) {
      for (int lane = 0; lane < JumpTerms.EFFECT_LANES; lane++) {
        jumpEffects[k][lane] = stencil.value(period[step].jumps()[k][component], lane);
      }
    }
  }

  @Override
  public double continuation(int node, int lane) {
    float[][] value = period[0].value();
    if (!loadings.isShared()) {
      return stencil.value(value[node], lane);
    }
    if (!valued) {
      makeRoom(value.length);
      for (int r = 0; r < value.length; r++) {
        System.arraycopy(valueAlone.evaluate(value[r])[0], 0, componentValues[r], 0, lanes);
      }
      Arrays.fill(asked, 0);
      valued = true;
    }
    return asked[node] > lanes / LANES_PER_SINGLE_VALUE
        ? nodeValues[node][lane]
        : mixed(node, lane);
  }

  /** A node that many lanes ask for is mixed for all at once, which gives the very same numbers. */
  private double mixed(int node, int lane) {
    if (++asked[node] > lanes / LANES_PER_SINGLE_VALUE) {
      if (nodeValues[node].length == 0) {
        nodeValues[node] = new double[capacity];
      }
      loadings.mix(node, componentValues, nodeValues[node], lanes);
    }
    return loadings.mix(node, componentValues, lane);
  }
}
