package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.basis.Block;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.PreparedProblem;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Works on a spline's coefficients one slice at a time, in arrays of its own that stay in the
 * processor's cache. Arrays that are called whole hold the whole grid. For one thread.
 */
public final class SplineSlice {
  private static final int COEFFICIENTS = 4096;

  private final PreparedProblem prepared;
  private final Tensor tensor;
  private final List<Smoother.Pass> slopes;
  private final int rowsAtOnce;
  private final double[] result;
  private final double[][] scratch;
  private final double[][] gradient;
  private final double[][] exposures;
  private final double[][] effects;

  /** Allocates for a grid, of which so many leading axes have Brownian noise. */
  public SplineSlice(PreparedProblem prepared, Block grid, int diffusing) {
    this.prepared = prepared;
    tensor = new Tensor(grid);
    slopes = IntStream.range(0, diffusing).mapToObj(a -> Smoother.slope(grid, a)).toList();
    int rows = grid.axes().get(0).size();
    int rowSize = grid.size() / rows;
    rowsAtOnce = Math.min(Math.max(COEFFICIENTS / rowSize, 1), rows);
    int size = rowsAtOnce * rowSize;
    result = new double[size];
    scratch = new double[2][size];
    gradient = new double[diffusing][size];
    exposures = new double[prepared.uncertainDrifts()][size];
    effects = new double[prepared.uncertainIntensities()][size];
  }

  /** Does a task on each slice of a run of rows. */
  public void forEach(int from, int to, Consumer<SplineSlice> task) {
    int slices = (to - from + rowsAtOnce - 1) / rowsAtOnce;
    for (int i = 0; i < slices; i++) {
      tensor.select(
          from + RowPartition.cut(to - from, i, slices),
          from + RowPartition.cut(to - from, i + 1, slices));
      task.accept(this);
    }
  }

  /** Sets the result to a spline's own coefficients. */
  public SplineSlice read(double[] whole) {
    System.arraycopy(whole, tensor.start(), result, 0, tensor.size());
    return this;
  }

  /** Sets the result to a spline's expectation. */
  public SplineSlice smooth(Smoother smoother, double[] whole) {
    smoother.apply(tensor, whole, result, scratch);
    return this;
  }

  /** Sets the result to a times itself plus b times a spline. */
  public SplineSlice mix(double a, double b, double[] whole) {
    System.arraycopy(whole, tensor.start(), scratch[0], 0, tensor.size());
    Lanes.set(result, a, result, tensor.size());
    Lanes.add(result, b, scratch[0], tensor.size());
    return this;
  }

  public SplineSlice write(double[] whole) {
    System.arraycopy(result, 0, whole, tensor.start(), tensor.size());
    return this;
  }

  /** Finds a spline's exposures z h to the Brownian drivers, if drifts are uncertain. */
  public SplineSlice expose(StepMoments moments, double[] whole) {
    if (exposures.length > 0) {
      for (int a = 0; a < gradient.length; a++) {
        slopes.get(a).apply(tensor, whole, tensor.start(), gradient[a]);
      }
      Lanes.transform(exposures, moments.meanForms(), gradient, tensor.size());
    }
    return this;
  }

  public void writeExposures(double[][] wholes) {
    for (int j = 0; j < exposures.length; j++) {
      System.arraycopy(exposures[j], 0, wholes[j], tensor.start(), tensor.size());
    }
  }

  /** Adds to the result what the worst drift gains from the exposures that were found last. */
  public SplineSlice addDriftGain() {
    prepared
        .set()
        .drift()
        .addExtreme(exposures, prepared.sign(), result, scratch[0], tensor.size());
    return this;
  }

  /** Adds to the result what the worst intensities gain from exposures z̃ h, if they can. */
  public SplineSlice addIntensityGain(double[][] wholes) {
    for (int k = 0; k < effects.length; k++) {
      System.arraycopy(wholes[k], tensor.start(), effects[k], 0, tensor.size());
    }
    if (effects.length > 0) {
      prepared
          .set()
          .intensity()
          .addExtreme(effects, prepared.sign(), result, scratch[0], tensor.size());
    }
    return this;
  }

  /** Adds a multiple of one spline to another. */
  public void add(double[] sum, double c, double[] whole) {
    for (int i = tensor.start(), end = i + tensor.size(); i < end; i++) {
      sum[i] += c * whole[i];
    }
  }

  public void scale(double[] whole, double c) {
    for (int i = tensor.start(), end = i + tensor.size(); i < end; i++) {
      whole[i] *= c;
    }
  }

  public void round(double[] whole, float[] rounded) {
    for (int i = tensor.start(), end = i + tensor.size(); i < end; i++) {
      rounded[i] = (float) whole[i];
    }
  }
}
