package io.snell.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.engine.control.ContractState;
import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.fit.basis.FitStep;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The stored form of fit steps. A released format never changes: a new kind of coordinate or axis
 * takes a new tag, and anything else a new format number.
 *
 * <p>Format 1 is little-endian. A list is its length as an int, then its items; text is a list of
 * UTF-8 bytes. A chunk is a list of steps, each of them:
 *
 * <pre>
 * time, length: double; exercise date: int
 * coordinates: list of (tag: int; the record's components)
 * blocks: list of lists of (tag: int; the axis record's components)
 * states: list of (rights left, blocked dates: int)
 * terms: list of (name: text; list of lists of float)
 * </pre>
 *
 * <p>Format 2 is the same but for the states, in whose place it has:
 *
 * <pre>
 * states: list of (first rights left, blocked dates, count: int), runs of rising rights
 * levels: list of double, or the length -1 for those of the step before in the chunk
 * weights: list of lists of float, or -1 likewise
 * </pre>
 */
final class FitCodec {
  static final int FORMAT = 2;

  private static final int AS_BEFORE = -1;

  private static final int LINEAR = 1;
  private static final int EXPONENTIAL = 2;
  private static final int LOG_SUM = 3;
  private static final int SMOOTH_EXTREME = 4;
  private static final int CUBIC = 1;
  private static final int HATS = 2;

  private FitCodec() {}

  /** Returns about how many bytes a step takes. */
  static long roughBytes(FitStep step) {
    long bytes = 256 + (long) Double.BYTES * step.levels().length;
    for (float[] row : step.weights()) {
      bytes += Float.BYTES * (row.length + 1L);
    }
    for (FitStep.Term term : step.terms()) {
      for (float[] row : term.coefficients()) {
        bytes += Float.BYTES * (row.length + 1L);
      }
    }
    return bytes;
  }

  static byte[] encode(List<FitStep> steps) {
    Encoder out =
        new Encoder(Math.toIntExact(steps.stream().mapToLong(FitCodec::roughBytes).sum()));
    out.list(steps, out::step);
    return Arrays.copyOf(out.buffer.array(), out.buffer.position());
  }

  static List<FitStep> decode(int format, byte[] data) {
    if (format > FORMAT) {
      throw new IllegalStateException(
          "This fit has format " + format + ", from a later release of Snell");
    }
    Decoder in = new Decoder(format, data);
    return in.list(in::step);
  }

  private static final class Encoder {
    private ByteBuffer buffer;
    private double[] levels = {};
    private float[][] weights = {};

    Encoder(int capacity) {
      buffer = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    void step(FitStep step) {
      real(step.time()).real(step.length()).integer(step.exerciseDate());
      list(step.basis().coordinates(), this::coordinate);
      list(step.basis().blocks(), block -> list(block.axes(), this::axis));
      list(runs(step.states()), run -> integer(run[0]).integer(run[1]).integer(run[2]));
      if (Arrays.equals(levels, step.levels())) {
        integer(AS_BEFORE);
      } else {
        levels = step.levels();
        reals(levels);
      }
      if (Arrays.deepEquals(weights, step.weights())) {
        integer(AS_BEFORE);
      } else {
        weights = step.weights();
        list(Arrays.asList(weights), this::floats);
      }
      list(step.terms(), this::term);
    }

    static List<int[]> runs(List<ContractState> states) {
      List<int[]> runs = new ArrayList<>();
      int[] run = {0, 0, 0};
      for (ContractState state : states) {
        if (runs.isEmpty()
            || state.rightsLeft() != run[0] + run[2]
            || state.blockedDates() != run[1]) {
          run = new int[] {state.rightsLeft(), state.blockedDates(), 0};
          runs.add(run);
        }
        run[2]++;
      }
      return runs;
    }

    void coordinate(Coordinate coordinate) {
      if (coordinate instanceof Coordinate.Linear c) {
        integer(LINEAR).reals(c.weights()).real(c.offset());
      } else if (coordinate instanceof Coordinate.Exponential c) {
        integer(EXPONENTIAL).reals(c.weights()).real(c.offset());
      } else if (coordinate instanceof Coordinate.LogSum c) {
        integer(LOG_SUM).real(c.power()).reals(c.offsets());
      } else if (coordinate instanceof Coordinate.SmoothExtreme c) {
        integer(SMOOTH_EXTREME).reals(c.offsets()).reals(c.widths());
      } else {
        throw new IllegalArgumentException("No stored form for " + coordinate.getClass());
      }
    }

    void axis(Axis axis) {
      if (axis instanceof Axis.Cubic a) {
        integer(CUBIC)
            .reals(a.weights())
            .real(a.low())
            .real(a.cellWidth())
            .integer(a.cells())
            .real(a.growth());
      } else if (axis instanceof Axis.Hats a) {
        integer(HATS).reals(a.weights()).reals(a.knots());
      } else {
        throw new IllegalArgumentException("No stored form for " + axis.getClass());
      }
    }

    void term(FitStep.Term term) {
      byte[] name = term.name().getBytes(UTF_8);
      integer(name.length).room(name.length).put(name);
      list(Arrays.asList(term.coefficients()), this::floats);
    }

    void floats(float[] values) {
      int bytes = Float.BYTES * values.length;
      integer(values.length).room(bytes).asFloatBuffer().put(values);
      buffer.position(buffer.position() + bytes);
    }

    <T> void list(List<T> items, Consumer<T> write) {
      integer(items.size());
      items.forEach(write);
    }

    Encoder reals(double[] values) {
      integer(values.length);
      for (double value : values) {
        real(value);
      }
      return this;
    }

    Encoder real(double value) {
      room(Double.BYTES).putDouble(value);
      return this;
    }

    Encoder integer(int value) {
      room(Integer.BYTES).putInt(value);
      return this;
    }

    ByteBuffer room(int bytes) {
      if (buffer.remaining() < bytes) {
        buffer =
            ByteBuffer.allocate(2 * buffer.capacity() + bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(buffer.flip());
      }
      return buffer;
    }
  }

  /** Relies on Java evaluating arguments from left to right. */
  private static final class Decoder {
    private final int format;
    private final ByteBuffer buffer;
    private double[] levels = {};
    private float[][] weights = {};

    Decoder(int format, byte[] data) {
      this.format = format;
      buffer = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    }

    FitStep step() {
      return new FitStep(
          buffer.getDouble(),
          buffer.getDouble(),
          buffer.getInt(),
          new Basis(list(this::coordinate), list(() -> new Block(list(this::axis)))),
          format == 1 ? list(() -> new ContractState(buffer.getInt(), buffer.getInt())) : states(),
          levels(),
          weights(),
          list(() -> new FitStep.Term(text(), list(this::floats).toArray(float[][]::new))));
    }

    List<ContractState> states() {
      List<ContractState> states = new ArrayList<>();
      for (int[] run : list(() -> new int[] {buffer.getInt(), buffer.getInt(), buffer.getInt()})) {
        for (int i = 0; i < run[2]; i++) {
          states.add(new ContractState(run[0] + i, run[1]));
        }
      }
      return states;
    }

    double[] levels() {
      levels = isNew() ? reals() : levels;
      return levels;
    }

    float[][] weights() {
      weights = isNew() ? list(this::floats).toArray(float[][]::new) : weights;
      return weights;
    }

    /** Returns whether a list follows, and passes over the mark that stands in for one. */
    boolean isNew() {
      if (format == 1) {
        return false;
      }
      boolean repeated = buffer.getInt(buffer.position()) == AS_BEFORE;
      buffer.position(buffer.position() + (repeated ? Integer.BYTES : 0));
      return !repeated;
    }

    Coordinate coordinate() {
      int tag = buffer.getInt();
      return switch (tag) {
        case LINEAR -> new Coordinate.Linear(reals(), buffer.getDouble());
        case EXPONENTIAL -> new Coordinate.Exponential(reals(), buffer.getDouble());
        case LOG_SUM -> new Coordinate.LogSum(buffer.getDouble(), reals());
        case SMOOTH_EXTREME -> new Coordinate.SmoothExtreme(reals(), reals());
        default -> throw new IllegalStateException("Unknown kind of coordinate: " + tag);
      };
    }

    Axis axis() {
      int tag = buffer.getInt();
      return switch (tag) {
        case CUBIC ->
            new Axis.Cubic(
                reals(),
                buffer.getDouble(),
                buffer.getDouble(),
                buffer.getInt(),
                buffer.getDouble());
        case HATS -> new Axis.Hats(reals(), reals());
        default -> throw new IllegalStateException("Unknown kind of axis: " + tag);
      };
    }

    <T> List<T> list(Supplier<T> read) {
      int size = buffer.getInt();
      List<T> items = new ArrayList<>(size);
      for (int i = 0; i < size; i++) {
        items.add(read.get());
      }
      return items;
    }

    String text() {
      byte[] bytes = new byte[buffer.getInt()];
      buffer.get(bytes);
      return new String(bytes, UTF_8);
    }

    double[] reals() {
      double[] values = new double[buffer.getInt()];
      Arrays.setAll(values, i -> buffer.getDouble());
      return values;
    }

    float[] floats() {
      float[] values = new float[buffer.getInt()];
      buffer.asFloatBuffer().get(values);
      buffer.position(buffer.position() + Float.BYTES * values.length);
      return values;
    }
  }
}
