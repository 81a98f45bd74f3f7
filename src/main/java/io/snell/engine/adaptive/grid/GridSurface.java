package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Hedge;
import io.snell.engine.adaptive.martingale.JumpTerms;
import io.snell.engine.adaptive.martingale.Surface;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.regression.Stencil;
import java.util.Arrays;
import java.util.List;

/** Evaluates a {@link GridFit}; {@link StepMoments} has the formulas. */
final class GridSurface implements Surface {
  private final GridFit fit;
  private final double[][] matrix;
  private final double[][] diffusing;
  private final double[] intensities;
  private final boolean driftIsUncertain;
  private final boolean intensityIsUncertain;
  private final Stencil stencil;
  private final Stencil.Derivatives allDerivatives;
  private final Stencil.Derivatives valueAndGradient;
  private final double[][] liftGradient;
  private final double[][] coordinates;
  private final double[][] eta;
  private final double[][] polynomials;
  private final double[][] varying;
  private GridFit.Layer[] period = {};
  private int step;
  private double length;
  private int lanes;

  GridSurface(GridFit fit, int capacity) {
    this.fit = fit;
    matrix = fit.projection().matrix();
    diffusing = fit.projection().diffusing();
    intensities = fit.setting().model().intensities();
    driftIsUncertain = fit.setting().driftIsUncertain();
    intensityIsUncertain = fit.setting().intensityIsUncertain();
    List<int[]> terms = fit.hermite().terms();
    stencil = new Stencil(fit.grid().spans(), fit.hermite().degree(terms.size() - 1), capacity);
    allDerivatives = stencil.derivatives(terms.subList(1, terms.size()));
    valueAndGradient = stencil.derivatives(terms.subList(0, diffusing.length + 1));
    liftGradient = Matrices.transposed(diffusing);
    coordinates = new double[matrix.length][capacity];
    eta = new double[diffusing.length][capacity];
    polynomials = new double[terms.size()][capacity];
    Arrays.fill(polynomials[0], 1);
    varying = Arrays.copyOfRange(polynomials, 1, polynomials.length);
  }

  @Override
  public void locate(int date, int step, double[][] y, int lanes) {
    period = fit.layers()[date];
    this.step = step;
    this.lanes = lanes;
    length = fit.periods().get(date).steps().get(step).length();
    Lanes.transform(coordinates, matrix, y, lanes);
    stencil.locate(fit.grid(), coordinates, 0, lanes);
  }

  @Override
  public void shock(double[][] noise) {
    Lanes.transform(eta, diffusing, noise, lanes);
    fit.hermite().evaluate(period[step].moments().covariance(), eta, polynomials, lanes);
  }

  @Override
  public void hedge(int[] states, boolean withEnergy, Hedge hedge) {
    GridFit.Layer layer = period[step];
    StepMoments moments = layer.moments();
    double[][] derivatives = allDerivatives.evaluate(layer.expected(), states);
    Lanes.dot(hedge.diffusion(), derivatives, varying, lanes);
    double[][] energy = hedge.brownian().energy();
    if (driftIsUncertain) {
      Lanes.transform(hedge.brownian().mean(), moments.meanForms(), derivatives, lanes);
      for (int j = 0; withEnergy && j < energy.length; j++) {
        Arrays.fill(energy[j], 0, lanes, 0);
        addForm(energy[j], 1, moments.energyForms()[j], 1, derivatives, 0);
      }
    }
    for (int k = 0; k < intensities.length; k++) {
      double[][] effect = valueAndGradient.evaluate(layer.jumps()[k], states);
      Lanes.dot(hedge.perJump()[k], effect, polynomials, lanes);
      for (int j = 0; withEnergy && driftIsUncertain && j < energy.length; j++) {
        addForm(energy[j], intensities[k], moments.crossForms()[j], 0, effect, 1);
      }
      if (intensityIsUncertain) {
        Lanes.set(hedge.poisson().mean()[k], length, effect[0], lanes);
        if (withEnergy) {
          Lanes.setProduct(hedge.poisson().energy()[k], length, effect[0], effect[0], lanes);
          addForm(hedge.poisson().energy()[k], 1, moments.gatheredCovariance(), 0, effect, 1);
        }
      }
    }
  }

  /** Adds c · vᵀ F v, for the symmetric form from one row on and the vector from another. */
  private void addForm(
      double[] sum, double c, double[][] form, int formStart, double[][] vector, int vectorStart) {
    int offset = vectorStart - formStart;
    for (int a = formStart; a < form.length; a++) {
      for (int b = formStart; b <= a; b++) {
        if (form[a][b] != 0) {
          Lanes.addProduct(
              sum,
              (a == b ? c : 2 * c) * form[a][b],
              vector[a + offset],
              vector[b + offset],
              lanes);
        }
      }
    }
  }

  @Override
  public void slopes(int[] states, double[] value, double[][] gradient, double[][] jumpEffects) {
    double[][] own = valueAndGradient.evaluate(period[step].expected(), states);
    System.arraycopy(own[0], 0, value, 0, lanes);
    Lanes.transform(gradient, liftGradient, Arrays.copyOfRange(own, 1, own.length), lanes);
    for (int k = 0; k < jumpEffects.length; k++) {
      for (int lane = 0; lane < JumpTerms.EFFECT_LANES; lane++) {
        jumpEffects[k][lane] = stencil.value(period[step].jumps()[k][states[lane]], lane);
      }
    }
  }

  @Override
  public double continuation(int state, int lane) {
    return stencil.value(period[0].value()[state], lane);
  }
}
