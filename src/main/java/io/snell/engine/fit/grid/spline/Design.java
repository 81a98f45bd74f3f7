package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.math.BandMatrix;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The points at which a date's values are regressed on the splines: two Gauss points in each cell
 * of a cubic axis, and the peaks of a nodal one. The normal equations of a tensor design split into
 * one small banded system for each cubic axis.
 */
public final class Design {
  private final List<Axis> axes;
  private final double[][] points;
  private final List<Regression> regressions = new ArrayList<>();
  private final int size;

  /** The least squares along one cubic axis. */
  private record Regression(int axis, SplineSampler sampler, BandMatrix normal) {}

  public Design(Block grid) {
    axes = grid.axes();
    points = axes.stream().map(Design::pointsOf).toArray(double[][]::new);
    for (int a = 0; a < points.length; a++) {
      if (axes.get(a) instanceof Axis.Cubic cubic) {
        SplineSampler sampler = SplineSampler.of(cubic, points[a]);
        regressions.add(new Regression(a, sampler, sampler.normalEquations(cubic.size())));
      }
    }
    size = Arrays.stream(points).mapToInt(row -> row.length).reduce(1, Math::multiplyExact);
  }

  private static double[] pointsOf(Axis axis) {
    if (axis instanceof Axis.Cubic cubic) {
      return IntStream.range(0, 2 * cubic.cells())
          .mapToDouble(
              i ->
                  cubic.low() + cubic.cellWidth() * ((i >> 1) + 0.5 + (i % 2 - 0.5) / Math.sqrt(3)))
          .toArray();
    }
    return ((Axis.Nodal) axis).peaks();
  }

  /** Returns the length of an array that can hold values, coefficients, or a mixture of both. */
  public static double room(Block grid) {
    return grid.axes().stream()
        .mapToDouble(
            axis ->
                axis instanceof Axis.Cubic cubic
                    ? Math.max(2L * cubic.cells(), cubic.size())
                    : axis.size())
        .reduce(1, (a, b) -> a * b);
  }

  public int size() {
    return size;
  }

  /** Returns the rising points along one axis. */
  public double[] points(int axis) {
    return points[axis];
  }

  /** Returns the index of the point that is nearest to given coordinates. */
  public int nearest(double[] coordinates) {
    int index = 0;
    for (int a = 0; a < points.length; a++) {
      double[] along = points[a];
      int found = Arrays.binarySearch(along, coordinates[a]);
      int above = Math.max(Math.min(found >= 0 ? found : -found - 1, along.length - 1), 1);
      boolean lower = coordinates[a] < (along[above - 1] + along[above]) / 2;
      index = index * along.length + (lower ? above - 1 : above);
    }
    return index;
  }

  /** Returns the coordinates of a point; the last axis varies fastest. */
  double[] point(int index) {
    double[] point = new double[points.length];
    int rest = index;
    for (int a = points.length - 1; a >= 0; a--) {
      point[a] = points[a][rest % points[a].length];
      rest /= points[a].length;
    }
    return point;
  }

  /** Writes the least-squares coefficients. Overwrites the values and the scratch. */
  public void regress(double[] values, double[] coefficients, double[] scratch, RowPartition runs) {
    double[] source = values;
    for (int i = 0; i < regressions.size(); i++) {
      double[] target =
          i == regressions.size() - 1 ? coefficients : source == values ? scratch : values;
      regressAlong(regressions.get(i), source, target, runs);
      source = target;
    }
  }

  /** Threads share the slabs, or the lines of the first axis, which has only one slab. */
  private void regressAlong(Regression along, double[] source, double[] target, RowPartition runs) {
    int axis = along.axis();
    int slabs = new Block(axes.subList(0, axis)).size();
    int lines =
        Arrays.stream(points, axis + 1, points.length)
            .mapToInt(row -> row.length)
            .reduce(1, Math::multiplyExact);
    int count = points[axis].length;
    int functions = axes.get(axis).size();
    if (slabs == 1) {
      Arrays.fill(target, 0, functions * lines, 0);
      runs.over(
          lines,
          count,
          (run, from, to) -> {
            along.sampler().spread(source, from, target, from, lines, to - from);
            along.normal().solve(target, from, lines, to - from);
          });
      return;
    }
    runs.over(
        slabs,
        count * lines,
        (run, from, to) -> {
          Arrays.fill(target, from * functions * lines, to * functions * lines, 0);
          for (int slab = from; slab < to; slab++) {
            int at = slab * functions * lines;
            along.sampler().spread(source, slab * count * lines, target, at, lines, lines);
            along.normal().solve(target, at, lines, lines);
          }
        });
  }

  /**
   * Returns the evaluation of splines on a grid at the images of these points under w ↦ carry · w +
   * shift.
   */
  public Image image(Block source, double[][] carry, double[] shift) {
    return new Image(source.axes(), carry, shift);
  }

  /** Samples the later axes first, each on its own, and then each line along the first axis. */
  public final class Image {
    private final List<SplineSampler> later = new ArrayList<>();
    private final List<SplineSampler> lines = new ArrayList<>();

    private final List<Axis> splines;

    /** So many neighbouring lines along the first axis have the same image on it. */
    private final int alike;

    private Image(List<Axis> splines, double[][] carry, double[] shift) {
      this.splines = splines;
      for (int a = 1; a < points.length; a++) {
        later.add(sampler(a, carry[a][a], shift[a]));
      }
      int together = size / points[0].length;
      for (int a = 1, inner = together; a < points.length; a++) {
        inner /= points[a].length;
        together = carry[0][a] == 0 ? together : inner;
      }
      alike = together;
      Map<Double, SplineSampler> byOffset = new HashMap<>();
      for (int line = 0; line < size / points[0].length; line += alike) {
        double[] through = point(line);
        through[0] = 0;
        lines.add(
            byOffset.computeIfAbsent(
                shift[0] + Matrices.dot(carry[0], through),
                offset -> sampler(0, carry[0][0], offset)));
      }
    }

    private SplineSampler sampler(int axis, double slope, double offset) {
      double[] images = new double[points[axis].length];
      Arrays.setAll(images, i -> slope * points[axis][i] + offset);
      return SplineSampler.of(splines.get(axis), images);
    }

    /** Writes the spline's values. Overwrites two scratch arrays. */
    public void evaluate(
        double[] coefficients,
        double[] values,
        double[] scratch,
        double[] moreScratch,
        RowPartition runs) {
      double[] source = coefficients;
      int inner = 1;
      for (int a = points.length - 1; a >= 1; a--) {
        double[] target = source == scratch ? moreScratch : scratch;
        sampleLater(a, source, target, inner, runs);
        inner *= points[a].length;
        source = target;
      }
      sampleFirst(source, values, inner, runs);
    }

    private void sampleLater(
        int axis, double[] source, double[] target, int inner, RowPartition runs) {
      int slabs =
          splines.subList(0, axis).stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
      int before = splines.get(axis).size() * inner;
      int after = points[axis].length * inner;
      runs.over(
          slabs,
          after,
          (run, from, to) ->
              later
                  .get(axis - 1)
                  .sampleSlabs(
                      source,
                      from * before,
                      splines.get(axis).size(),
                      target,
                      from * after,
                      inner,
                      to - from));
    }

    private void sampleFirst(double[] source, double[] values, int inner, RowPartition runs) {
      runs.over(
          inner,
          points[0].length,
          (run, from, to) -> {
            for (int line = from; line < to; ) {
              int end = Math.min((line / alike + 1) * alike, to);
              lines.get(line / alike).sample(source, line, values, line, inner, end - line);
              line = end;
            }
          });
    }
  }
}
