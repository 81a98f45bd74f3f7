package io.snell.engine.fit.grid.layout;

import java.util.stream.DoubleStream;

/**
 * The knots over a spike's range. A spike is usually 0 and decays towards it, so 0 is a knot. The
 * others are about even close to it, and even in the logarithm further out.
 */
record SpikeKnots(double low, double high, double resolution) {
  /** The knots are even up to at most this share of the range, and at least its square. */
  private static final double EVEN_SHARE = 1.0 / 20;

  /** The limits of their distance in the logarithm; the lower one is for a resolution of 1. */
  private static final double CLOSEST = 0.15;

  private static final double FARTHEST = 2;

  /** Across kinks they are even up to so many bends, and this far apart at a resolution of 1. */
  private static final double EVEN_BENDS = 1.5;

  private static final double SPACING_ACROSS_KINKS = 0.42;

  /** A side of the range that is shorter than this, in the logarithm, gets no knots. */
  private static final double EMPTY_SIDE = 0.1;

  /** Returns the knots of a spike that is part of the first coordinate, which takes its kinks. */
  double[] alongKinks(double bend) {
    double even = (high - low) * EVEN_SHARE;
    return knots(even, Math.max(bend / (2 * even), CLOSEST));
  }

  /** Returns the knots of any other spike, given the first coordinate's bend. */
  double[] acrossKinks(double bend) {
    double most = (high - low) * EVEN_SHARE;
    return knots(
        Math.max(Math.min(EVEN_BENDS * bend, most), most * EVEN_SHARE), SPACING_ACROSS_KINKS);
  }

  private double[] knots(double even, double spacingAtOne) {
    double spacing = Math.min(spacingAtOne / Math.sqrt(resolution), FARTHEST);
    DoubleStream.Builder knots = DoubleStream.builder().add(0);
    for (double end : new double[] {low, high}) {
      double extent = Math.log1p(Math.abs(end) / even);
      int count = extent < EMPTY_SIDE ? 0 : (int) Math.ceil(extent / spacing);
      for (int i = 1; i <= count; i++) {
        knots.add(Math.copySign(even * Math.expm1(extent * i / count), end));
      }
    }
    return knots.build().sorted().toArray();
  }
}
