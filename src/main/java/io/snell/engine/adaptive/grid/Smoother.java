package io.snell.engine.adaptive.grid;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The expectation of a spline under a random shift, as filters over its coefficients.
 *
 * @param branches chains of passes, whose results add up
 */
record Smoother(List<List<Pass>> branches) {

  /** One filter along one axis; the output is not the input. */
  @FunctionalInterface
  interface Pass {
    void apply(Tensor tensor, double[] input, double[] output);
  }

  /** Returns the smoother for shifts of the coordinates, by node and axis, with these weights. */
  static Smoother of(Block grid, double[][] shifts, double[] weights) {
    int[] moving =
        IntStream.range(0, grid.axes().size())
            .filter(a -> moves(grid.axes().get(a), Matrices.column(shifts, a)))
            .toArray();
    int first =
        moving.length > 0 && grid.axes().get(moving[0]) instanceof Axis.Cubic ? moving[0] : 0;
    int[] others = Arrays.stream(moving).filter(a -> a != first).toArray();
    if (others.length == 0) {
      return new Smoother(
          List.of(List.of(pass(grid, first, Matrices.column(shifts, first), weights))));
    }
    List<List<Pass>> branches = new ArrayList<>();
    for (int n = 0; n < weights.length; n++) {
      List<Pass> chain = new ArrayList<>();
      chain.add(pass(grid, first, new double[] {shifts[n][first]}, new double[] {weights[n]}));
      for (int a : others) {
        chain.add(pass(grid, a, new double[] {shifts[n][a]}, new double[] {1}));
      }
      branches.add(chain);
    }
    return new Smoother(branches);
  }

  private static boolean moves(Axis axis, double[] shifts) {
    return Arrays.stream(shifts)
        .anyMatch(shift -> Math.abs(shift) > 1e-7 * (axis.high() - axis.low()));
  }

  /** An axis of hats takes a single shift, of weight 1. */
  private static Pass pass(Block grid, int a, double[] shifts, double[] weights) {
    if (grid.axes().get(a) instanceof Axis.Cubic axis) {
      Tensor.Kernel kernel =
          Tensor.Kernel.ofShifts(
              Arrays.stream(shifts).map(shift -> shift / axis.cellWidth()).toArray(), weights);
      return (tensor, input, output) -> tensor.filter(a, kernel, input, output);
    }
    Axis.Hats axis = (Axis.Hats) grid.axes().get(a);
    Sampler sampler =
        Sampler.of(axis, Arrays.stream(axis.knots()).map(knot -> knot + shifts[0]).toArray());
    return (tensor, input, output) -> tensor.resample(a, sampler, input, output);
  }

  /** Writes the smoothed coefficients, using two scratch arrays. */
  void apply(Tensor tensor, double[] input, double[] output, double[][] scratch) {
    for (int b = 0; b < branches.size(); b++) {
      List<Pass> chain = branches.get(b);
      double[] source = input;
      for (int i = 0; i < chain.size(); i++) {
        double[] target = b == 0 && i == chain.size() - 1 ? output : scratch[i % 2];
        chain.get(i).apply(tensor, source, target);
        source = target;
      }
      if (b > 0) {
        Lanes.add(output, 1, source, tensor.size());
      }
    }
  }
}
