package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Polynomials;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The expectation of a spline under a random shift, as filters over its coefficients.
 *
 * @param branches chains of passes, whose results add up
 */
public record Smoother(List<List<Pass>> branches) {

  /** One filter along one axis, of a slice that starts at an offset in the input. */
  @FunctionalInterface
  interface Pass {
    void apply(Tensor tensor, double[] input, int offset, double[] output);
  }

  /** Returns the smoother for shifts of the coordinates, by node and axis, with these weights. */
  static Smoother of(Block grid, double[][] shifts, double[] weights) {
    int[] moving =
        IntStream.range(0, grid.axes().size())
            .filter(a -> moves(grid.axes().get(a), Matrices.column(shifts, a)))
            .toArray();
    int first = moving.length > 0 ? moving[0] : 0;
    int[] others = Arrays.stream(moving).filter(a -> a != first).toArray();
    if (others.length == 0) {
      return new Smoother(
          List.of(List.of(pass(grid, first, Matrices.column(shifts, first), weights))));
    }
    List<List<Pass>> branches = new ArrayList<>();
    for (int[] nodes : clusters(grid, shifts, others)) {
      double[] own = Arrays.stream(nodes).mapToDouble(n -> weights[n]).toArray();
      double total = Arrays.stream(own).sum();
      IntFunction<double[]> along =
          a -> Arrays.stream(nodes).mapToDouble(n -> shifts[n][a]).toArray();
      List<Pass> chain = new ArrayList<>();
      chain.add(pass(grid, first, along.apply(first), own));
      for (int a : others) {
        double mean = Matrices.dot(along.apply(a), own) / total;
        chain.add(pass(grid, a, new double[] {mean}, new double[] {1}));
      }
      branches.add(chain);
    }
    return new Smoother(branches);
  }

  /**
   * Groups the nodes that shift an axis of hats by about the same number of knots, so that they
   * share one pass along it. That blurs no more than the hats' own straight lines do. Nodes that
   * move along any other kind of axis stay on their own.
   */
  private static List<int[]> clusters(Block grid, double[][] shifts, int[] others) {
    if (!(others.length == 1 && grid.axes().get(others[0]) instanceof Axis.Hats hats)) {
      return IntStream.range(0, shifts.length).mapToObj(n -> new int[] {n}).toList();
    }
    double[] between = new double[2];
    Map<Double, IntStream.Builder> groups = new TreeMap<>();
    for (int n = 0; n < shifts.length; n++) {
      int cell = hats.evaluate(shifts[n][others[0]], between);
      groups.computeIfAbsent(Math.floor(cell + between[1]), knot -> IntStream.builder()).add(n);
    }
    return groups.values().stream().map(nodes -> nodes.build().toArray()).toList();
  }

  private static boolean moves(Axis axis, double[] shifts) {
    double range =
        axis instanceof Axis.Nodal nodal
            ? nodal.peaks()[axis.size() - 1] - nodal.peaks()[0]
            : axis.high() - axis.low();
    return Arrays.stream(shifts).anyMatch(shift -> Math.abs(shift) > 1e-7 * range);
  }

  /** Returns the pass that takes a slope along an axis with Brownian noise. */
  static Pass slope(Block grid, int a) {
    if (grid.axes().get(a) instanceof Axis.Cubic axis) {
      Tensor.Kernel kernel = Tensor.Kernel.slope(axis.cellWidth());
      return (tensor, input, offset, output) -> tensor.filter(a, kernel, input, offset, output);
    }
    SplineSampler sampler = SplineSampler.ofSlopes((Polynomials) grid.axes().get(a));
    return (tensor, input, offset, output) -> tensor.resample(a, sampler, input, offset, output);
  }

  private static Pass pass(Block grid, int a, double[] shifts, double[] weights) {
    if (grid.axes().get(a) instanceof Axis.Cubic axis) {
      Tensor.Kernel kernel =
          Tensor.Kernel.ofShifts(
              Arrays.stream(shifts).map(shift -> shift / axis.cellWidth()).toArray(), weights);
      return (tensor, input, offset, output) -> tensor.filter(a, kernel, input, offset, output);
    }
    Axis.Nodal axis = (Axis.Nodal) grid.axes().get(a);
    SplineSampler sampler =
        shifts.length == 1 && weights[0] == 1
            ? SplineSampler.of(
                axis, Arrays.stream(axis.peaks()).map(peak -> peak + shifts[0]).toArray())
            : SplineSampler.ofShifts(axis, shifts, weights);
    return (tensor, input, offset, output) -> tensor.resample(a, sampler, input, offset, output);
  }

  /** Writes a slice of a whole grid's smoothed coefficients, using two scratch arrays. */
  void apply(Tensor tensor, double[] input, double[] output, double[][] scratch) {
    for (int b = 0; b < branches.size(); b++) {
      List<Pass> chain = branches.get(b);
      double[] source = input;
      for (int i = 0; i < chain.size(); i++) {
        double[] target = b == 0 && i == chain.size() - 1 ? output : scratch[i % 2];
        chain.get(i).apply(tensor, source, i == 0 ? tensor.start() : 0, target);
        source = target;
      }
      if (b > 0) {
        Lanes.add(output, 1, source, tensor.size());
      }
    }
  }
}
