package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.model.FactorModel;

/**
 * The moments of one step's martingale, as forms in the derivatives ∂^α W.
 *
 * <p>With η the noise in the grid's coordinates, L(s) its loading on the Brownian drivers and H_α
 * the Hermite polynomials, Σ ∂^α W · H_α(η) = ∫ Z dW for Zⱼ = Σₐ Lₐⱼ Σ ∂^α W · H_(α−a)(η_s). The
 * term ∇K·η (N − λh) adds Lⱼ·∇K (N_s − λs) to Zⱼ, and gives its own driver Z̃ = K + ∇K·η_s.
 *
 * @param covariance of η
 * @param meanForms by Brownian driver j and coordinate, ∫ Lⱼ ds
 * @param energyForms by j and two terms, the form of E ∫ Zⱼ² ds
 * @param crossForms by j and two coordinates, ∫ s Lⱼ Lⱼᵀ ds
 * @param gatheredCovariance ∫ Cov(η_s) ds
 */
record StepMoments(
    double[][] covariance,
    double[][] meanForms,
    double[][][] energyForms,
    double[][][] crossForms,
    double[][] gatheredCovariance) {

  static StepMoments of(FactorModel model, Projection projection, Hermite hermite, Step step) {
    double[][] matrix = projection.diffusing();
    int dimension = matrix.length;
    int terms = hermite.terms().size();
    int drivers = model.brownianDrivers();
    double[][][] energy = new double[drivers][terms][terms];
    double[][][] cross = new double[drivers][dimension][dimension];
    double[][] gathered = new double[dimension][dimension];
    Quadrature rule = Quadrature.decaying(step.length(), model.fastestReversion());
    for (int n = 0; n < rule.size(); n++) {
      double left = step.to() + rule.nodes()[n];
      double weight = rule.weights()[n];
      double[][] loading =
          Matrices.times(Matrices.scaledColumns(matrix, model.decay(left)), model.loading());
      double[][] soFar = Matrices.sandwich(matrix, Step.covariance(model, step.from(), left));
      double[][] products = hermite.products(soFar);
      for (int a = 0; a < dimension; a++) {
        Lanes.add(gathered[a], weight, soFar[a], dimension);
        for (int b = 0; b < dimension; b++) {
          for (int j = 0; j < drivers; j++) {
            double both = weight * loading[a][j] * loading[b][j];
            cross[j][a][b] += both * (step.from() - left);
            addEnergy(energy[j], both, hermite, products, a, b);
          }
        }
      }
    }
    return new StepMoments(
        Matrices.sandwich(matrix, step.covariance()),
        Matrices.transposed(Matrices.times(matrix, step.response())),
        energy,
        cross,
        gathered);
  }

  private static void addEnergy(
      double[][] form, double weight, Hermite hermite, double[][] products, int a, int b) {
    for (int row = 1; row < form.length; row++) {
      for (int column = 1; column < form.length; column++) {
        if (hermite.derivative(row, a) >= 0 && hermite.derivative(column, b) >= 0) {
          form[row][column] +=
              weight * products[hermite.derivative(row, a)][hermite.derivative(column, b)];
        }
      }
    }
  }
}
