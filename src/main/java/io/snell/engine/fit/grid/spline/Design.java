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
  /** A map that moves an axis by less than this share of its range does so by rounding. */
  private static final double ROUNDING = 1e-9;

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

  /** Returns the number of points of all the axes after one. */
  private int lines(int axis) {
    int lines = 1;
    for (int a = axis + 1; a < points.length; a++) {
      lines *= points[a].length;
    }
    return lines;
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
    int lines = lines(axis);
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
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; b < a; b++) {
        if (Math.abs(carry[a][b] * range(b)) > ROUNDING * range(a)) {
          return new ScatteredImage(this, source.axes(), carry, shift);
        }
      }
    }
    return new AxisByAxis(source.axes(), carry, shift);
  }

  private double range(int axis) {
    return points[axis][points[axis].length - 1] - points[axis][0];
  }

  /**
   * Samples one axis after another, from the last. The carry is upper triangular, so the image on
   * an axis depends only on those that have been sampled already.
   */
  private final class AxisByAxis implements Image {
    private final List<Axis> splines;

    /** By axis, the samplers of its lines, each of which serves an equal run of them. */
    private final List<List<SplineSampler>> samplers = new ArrayList<>();

    private AxisByAxis(List<Axis> splines, double[][] carry, double[] shift) {
      this.splines = splines;
      for (int a = 0; a < points.length; a++) {
        samplers.add(samplers(a, carry[a], shift[a]));
      }
    }

    private List<SplineSampler> samplers(int axis, double[] carry, double shift) {
      int alike = lines(axis);
      for (int a = axis + 1; a < points.length; a++) {
        alike = carry[a] == 0 ? alike : lines(a);
      }
      Map<Double, SplineSampler> byOffset = new HashMap<>();
      List<SplineSampler> result = new ArrayList<>();
      for (int line = 0; line < lines(axis); line += alike) {
        double[] through = point(line);
        Arrays.fill(through, 0, axis + 1, 0);
        result.add(
            byOffset.computeIfAbsent(
                shift + Matrices.dot(carry, through),
                offset -> sampler(axis, carry[axis], offset)));
      }
      return result;
    }

    private SplineSampler sampler(int axis, double slope, double offset) {
      double[] images = new double[points[axis].length];
      Arrays.setAll(images, i -> slope * points[axis][i] + offset);
      return SplineSampler.of(splines.get(axis), images);
    }

    @Override
    public void evaluate(
        double[] coefficients,
        double[] values,
        double[] scratch,
        double[] moreScratch,
        RowPartition runs) {
      double[] source = coefficients;
      for (int a = points.length - 1; a >= 0; a--) {
        double[] target = a == 0 ? values : source == scratch ? moreScratch : scratch;
        sample(a, source, target, runs);
        source = target;
      }
    }

    /** Threads share the slabs, or the lines of the first axis, which has only one slab. */
    private void sample(int axis, double[] source, double[] target, RowPartition runs) {
      int lines = lines(axis);
      int functions = splines.get(axis).size();
      int before = functions * lines;
      int after = points[axis].length * lines;
      List<SplineSampler> own = samplers.get(axis);
      if (axis == 0) {
        runs.over(
            lines,
            points[0].length,
            (run, from, to) -> sampleLines(axis, source, 0, target, 0, from, to));
        return;
      }
      runs.over(
          new Block(splines.subList(0, axis)).size(),
          after,
          (run, from, to) -> {
            if (own.size() == 1) {
              own.get(0)
                  .sampleSlabs(
                      source, from * before, functions, target, from * after, lines, to - from);
            } else {
              for (int slab = from; slab < to; slab++) {
                sampleLines(axis, source, slab * before, target, slab * after, 0, lines);
              }
            }
          });
    }

    /** Samples some lines of the slab that starts at given places in the two arrays. */
    private void sampleLines(
        int axis, double[] source, int start, double[] target, int targetStart, int from, int to) {
      int lines = lines(axis);
      int alike = lines / samplers.get(axis).size();
      for (int line = from; line < to; ) {
        int end = Math.min((line / alike + 1) * alike, to);
        samplers
            .get(axis)
            .get(line / alike)
            .sample(source, start + line, target, targetStart + line, lines, end - line);
        line = end;
      }
    }
  }
}
