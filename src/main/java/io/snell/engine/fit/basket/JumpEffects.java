package io.snell.engine.fit.basket;

import io.snell.engine.fit.JumpTerms;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.JumpSize;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Quadrature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A jump's mean effect K on a basket's value, as a small quadrature over its size. The fit is only
 * placed at those sizes once they are asked for. For one thread.
 */
final class JumpEffects {
  private static final Quadrature SIZES = Quadrature.normal(5);
  private static final int FEW = JumpTerms.EFFECT_LANES;

  /** One size of one driver's jump, and the fit that far from every lane. */
  private record Node(int driver, double[] jump, double weight, SplineSum splines) {}

  private final List<Node> nodes = new ArrayList<>();
  private final double[][] y;
  private final double[][] moved;

  /** The fit at every node from the first few lanes, side by side. */
  private final SplineSum few;

  private @Nullable Basis basisForAll;
  private @Nullable Basis basisForFew;
  private int lanes;

  JumpEffects(BasketFit fit, int capacity) {
    FactorModel model = fit.prepared().model();
    for (int k = 0; k < model.jumps().size(); k++) {
      JumpDriver jump = model.jumps().get(k);
      Quadrature sizes = sizesOf(jump);
      for (int n = 0; n < sizes.size(); n++) {
        double size = jump.size().atScore(sizes.nodes()[n]);
        double[] move = Arrays.stream(jump.direction()).map(part -> part * size).toArray();
        nodes.add(new Node(k, move, sizes.weights()[n], fit.splineSum(capacity)));
      }
    }
    y = new double[nodes.isEmpty() ? 0 : model.factors()][capacity];
    moved = new double[y.length][Math.max(capacity, FEW * nodes.size())];
    few = fit.splineSum(FEW * nodes.size());
  }

  static Quadrature sizesOf(JumpDriver jump) {
    return jump.size() instanceof JumpSize.Fixed ? Quadrature.certain(0) : SIZES;
  }

  void locate(Basis basis, double[][] factors, int lanes) {
    this.lanes = lanes;
    basisForAll = basis;
    basisForFew = basis;
    for (int i = 0; i < y.length; i++) {
      System.arraycopy(factors[i], 0, y[i], 0, lanes);
    }
  }

  /** Writes a driver's K and its gradient in every lane, given the fit's evaluation there. */
  void write(
      int driver,
      SplineSum here,
      float[][] coefficients,
      int[] states,
      double[] effect,
      double[][] gradient) {
    if (basisForAll != null) {
      for (Node node : nodes) {
        for (int i = 0; i < y.length; i++) {
          System.arraycopy(y[i], 0, moved[i], 0, lanes);
          Lanes.add(moved[i], node.jump()[i], lanes);
        }
        node.splines().locate(basisForAll, moved, lanes);
      }
      basisForAll = null;
    }
    Lanes.clear(gradient, lanes);
    Lanes.set(effect, -1, here.value, lanes);
    here.addGradient(-1, gradient);
    for (Node node : nodes) {
      if (node.driver() == driver) {
        node.splines().evaluateSlopes(coefficients, states);
        Lanes.add(effect, node.weight(), node.splines().value, lanes);
        node.splines().addGradient(node.weight(), gradient);
      }
    }
  }

  /** Writes K by driver in the first few lanes, given one spline's values there. */
  void writeFew(float[] coefficients, double[] values, double[][] effects) {
    if (basisForFew != null) {
      for (int i = 0; i < y.length; i++) {
        for (int point = 0; point < FEW * nodes.size(); point++) {
          moved[i][point] = y[i][point % FEW] + nodes.get(point / FEW).jump()[i];
        }
      }
      few.locate(basisForFew, moved, FEW * nodes.size());
      basisForFew = null;
    }
    for (double[] effect : effects) {
      Lanes.set(effect, -1, values, FEW);
    }
    for (int point = 0; point < FEW * nodes.size(); point++) {
      Node node = nodes.get(point / FEW);
      effects[node.driver()][point % FEW] += node.weight() * few.value(coefficients, point);
    }
  }
}
