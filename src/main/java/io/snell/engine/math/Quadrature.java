package io.snell.engine.math;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Nodes and weights whose weighted sum stands in for an integral or an expectation. */
public record Quadrature(double[] nodes, double[] weights) {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final Quadrature LEGENDRE = of(RULES.legendre(8), 1, 1);

  /** Returns the rule for a variable that always has one value. */
  public static Quadrature certain(double value) {
    return new Quadrature(new double[] {value}, new double[] {1});
  }

  /** Returns the Gauss rule for the expectation over a standard normal variable. */
  public static Quadrature normal(int points) {
    synchronized (RULES) {
      return of(RULES.hermite(points), Math.sqrt(2), 1 / Math.sqrt(Math.PI));
    }
  }

  /**
   * Returns a rule on [0, length] for polynomials times exponentials that decay at up to a few
   * times {@code rate}: eight Gauss points on each of a run of panels that double in width.
   */
  public static Quadrature decaying(double length, double rate) {
    DoubleStream.Builder nodes = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    double from = 0;
    while (from < length) {
      double to = Math.min(length, Math.max(2 * from, 0.5 / rate));
      for (int i = 0; i < LEGENDRE.size(); i++) {
        nodes.add(from + (to - from) * (1 + LEGENDRE.nodes[i]) / 2);
        weights.add((to - from) * LEGENDRE.weights[i] / 2);
      }
      from = to;
    }
    return new Quadrature(nodes.build().toArray(), weights.build().toArray());
  }

  /**
   * Returns the trapezoid rule for the expectation over a standard normal variable, with nodes at
   * (i + {@code shift}) · {@code spacing} out to ±{@code reach}. Its mean over a uniform shift is
   * exact, but for the tails.
   */
  public static Quadrature normalLattice(double spacing, double shift, double reach) {
    int half = (int) Math.ceil(reach / spacing);
    double[] nodes = IntStream.range(-half, half).mapToDouble(i -> (i + shift) * spacing).toArray();
    double[] density = Arrays.stream(nodes).map(node -> Math.exp(-node * node / 2)).toArray();
    double total = Arrays.stream(density).sum();
    return new Quadrature(nodes, Arrays.stream(density).map(weight -> weight / total).toArray());
  }

  /** Returns the rule for the expectation over a function of this rule's variable. */
  public Quadrature mapped(DoubleUnaryOperator function) {
    return new Quadrature(Arrays.stream(nodes).map(function).toArray(), weights);
  }

  private static Quadrature of(GaussIntegrator rule, double nodeScale, double weightScale) {
    int size = rule.getNumberOfPoints();
    return new Quadrature(
        IntStream.range(0, size).mapToDouble(i -> nodeScale * rule.getPoint(i)).toArray(),
        IntStream.range(0, size).mapToDouble(i -> weightScale * rule.getWeight(i)).toArray());
  }

  public int size() {
    return nodes.length;
  }

  public double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * function.applyAsDouble(nodes[i]);
    }
    return sum;
  }
}
