package io.snell.engine.adaptive.grid;

import io.snell.engine.math.Lanes;
import io.snell.engine.regression.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The expectation of a spline under a random shift, as filters over its coefficients. */
record Smoother(List<List<Pass>> branches) {

  /** One filter along one axis. The smoother is the sum over branches of a chain of these. */
  record Pass(int axis, Tensor.Kernel kernel) {}

  /** Returns the smoother for shifts of the coordinates, by node and axis, with these weights. */
  static Smoother of(List<Axis.Cubic> axes, double[][] shifts, double[] weights) {
    double[][] inCells = new double[axes.size()][];
    Arrays.setAll(
        inCells,
        a ->
            Arrays.stream(shifts)
                .mapToDouble(shift -> shift[a] / axes.get(a).cellWidth())
                .toArray());
    int[] moving =
        IntStream.range(0, axes.size())
            .filter(a -> Arrays.stream(inCells[a]).anyMatch(shift -> Math.abs(shift) > 1e-9))
            .toArray();
    if (moving.length <= 1) {
      int axis = moving.length == 0 ? 0 : moving[0];
      return new Smoother(
          List.of(List.of(new Pass(axis, Tensor.Kernel.ofShifts(inCells[axis], weights)))));
    }
    List<List<Pass>> branches = new ArrayList<>();
    for (int n = 0; n < weights.length; n++) {
      List<Pass> chain = new ArrayList<>();
      for (int a : moving) {
        double[] weight = {chain.isEmpty() ? weights[n] : 1};
        chain.add(new Pass(a, Tensor.Kernel.ofShifts(new double[] {inCells[a][n]}, weight)));
      }
      branches.add(chain);
    }
    return new Smoother(branches);
  }

  /** Writes the smoothed coefficients; input, output and scratch are three different arrays. */
  void apply(Tensor tensor, double[] input, double[] output, double[] scratch) {
    for (int b = 0; b < branches.size(); b++) {
      double[] target = b == 0 ? output : scratch;
      double[] source = input;
      for (Pass pass : branches.get(b)) {
        tensor.filter(pass.axis(), pass.kernel(), source, target);
        source = target;
      }
      if (b > 0) {
        Lanes.add(output, 1, scratch, tensor.size());
      }
    }
  }
}
