package io.snell.engine.fit.basis;

import java.util.List;

/** All products of one function from each axis, with the last axis varying fastest. */
public record Block(List<Axis> axes) {

  /** Returns the number of functions; without axes there is one, the constant. */
  public int size() {
    int size = 1;
    for (Axis axis : axes) {
      size = Math.multiplyExact(size, axis.size());
    }
    return size;
  }

  /** Returns the span of each axis. */
  public int[] spans() {
    return axes.stream().mapToInt(Axis::span).toArray();
  }

  /** Returns how many functions can be nonzero at a point. */
  public int span() {
    return axes.stream().mapToInt(Axis::span).reduce(1, Math::multiplyExact);
  }
}
