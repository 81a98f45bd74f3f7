package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Expansion;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.model.FactorModel;

/**
 * The moments of one step's martingale, as forms in the terms of its {@link Expansion}.
 *
 * <p>With η the noise in the grid's coordinates, L(s) its loading on the Brownian drivers and H_α
 * the Hermite polynomials, Σ ∂^α W · H_α(η) = ∫ Z dW for Zⱼ = Σₐ Lₐⱼ Σ ∂^α W · H_(α−a)(η_s). The
 * term ∇K·η (N − λh) adds Lⱼ·∇K (N_s − λs) to Zⱼ, and gives its own driver Z̃ = K + ∇K·η_s.
 *
 * @param covariance of η
 * @param meanForms by Brownian driver j and coordinate, ∫ Lⱼ ds
 * @param brownian the symmetric forms of E ∫ Zⱼ² ds: one for each driver, or one for their sum, or
 *     none if the drifts are certain
 * @param poisson by driver, the form of E ∫ Z̃² ds; none if the intensities are certain
 */
record StepMoments(
    double[][] covariance, double[][] meanForms, double[][][] brownian, double[][][] poisson) {

  static StepMoments of(
      Setting setting, Projection projection, Hermite hermite, Step step, boolean withEnergy) {
    FactorModel model = step.model();
    double[][] matrix = projection.diffusing();
    int jumps = model.jumps().size();
    int terms = Expansion.jumpTerm(hermite, matrix.length, jumps);
    int energies = setting.set().drift().readsEachEnergy() ? model.brownianDrivers() : 1;
    StepMoments moments =
        new StepMoments(
            Matrices.sandwich(matrix, step.covariance()),
            Matrices.transposed(Matrices.times(matrix, step.response())),
            new double[withEnergy && setting.driftIsUncertain() ? energies : 0][terms][terms],
            new double[withEnergy && setting.intensityIsUncertain() ? jumps : 0][terms][terms]);
    if (moments.brownian.length + moments.poisson.length > 0) {
      Quadrature rule = Quadrature.decaying(step.length(), model.fastestReversion());
      for (int n = 0; n < rule.size(); n++) {
        moments.addInstant(matrix, hermite, step, step.to() + rule.nodes()[n], rule.weights()[n]);
      }
    }
    return moments;
  }

  /** Adds the integrands at the instant with so many years left to the date. */
  private void addInstant(
      double[][] matrix, Hermite hermite, Step step, double left, double weight) {
    FactorModel model = step.model();
    double[][] loading =
        Matrices.times(Matrices.scaledColumns(matrix, model.decay(left)), model.loading());
    double[][] soFar = Matrices.sandwich(matrix, Step.covariance(model, step.from(), left));
    double[][] products = hermite.products(soFar);
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < matrix.length; b++) {
        for (int j = 0; j < brownian.length; j++) {
          double both =
              weight
                  * (brownian.length == 1
                      ? Matrices.dot(loading[a], loading[b])
                      : loading[a][j] * loading[b][j]);
          addEnergy(brownian[j], both, hermite, products, a, b);
          for (int k = 0; k < model.jumps().size(); k++) {
            int gradient = Expansion.jumpTerm(hermite, matrix.length, k) + 1;
            brownian[j][gradient + a][gradient + b] +=
                both * model.jumps().get(k).intensity() * (step.from() - left);
          }
        }
      }
    }
    for (int k = 0; k < poisson.length; k++) {
      int own = Expansion.jumpTerm(hermite, matrix.length, k);
      poisson[k][own][own] += weight;
      for (int a = 0; a < matrix.length; a++) {
        for (int b = 0; b < matrix.length; b++) {
          poisson[k][own + 1 + a][own + 1 + b] += weight * soFar[a][b];
        }
      }
    }
  }

  private static void addEnergy(
      double[][] form, double weight, Hermite hermite, double[][] products, int a, int b) {
    for (int row = 1; row < products.length; row++) {
      for (int column = 1; column < products.length; column++) {
        if (hermite.derivative(row, a) >= 0 && hermite.derivative(column, b) >= 0) {
          form[row - 1][column - 1] +=
              weight * products[hermite.derivative(row, a)][hermite.derivative(column, b)];
        }
      }
    }
  }
}
