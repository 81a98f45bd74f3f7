package io.snell.engine.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * Holds the best fit so far, so that there is an answer whenever the time runs out. The first is
 * held too if it is small, and can stand in while a fit needs the best one's memory.
 */
final class BestFits {
  private static final double MOST_SPARE_SHARE = 0.05;

  private final Costs costs;
  private final double memoryBytes;
  private @Nullable BoundedFit best;
  private @Nullable BoundedFit spare;

  BestFits(Costs costs, double memoryBytes) {
    this.costs = costs;
    this.memoryBytes = memoryBytes;
  }

  @Nullable BoundedFit best() {
    return best;
  }

  /** Keeps a fit that is good enough, or narrower, or a larger sample of the best fit. */
  void offer(BoundedFit fit, boolean goodEnough) {
    if (!Double.isFinite(fit.width())) {
      return;
    }
    if (best == null && bytes(fit) <= MOST_SPARE_SHARE * memoryBytes) {
      spare = fit;
    }
    if (best == null
        || goodEnough
        || fit.width() < best.width()
        || (fit.settled() && fit.resolution().equals(best.resolution()))) {
      best = fit;
    }
  }

  /** Keeps the fits, but lets none of their bounds so far be reported. */
  void distrust() {
    best = best == null ? null : best.asPilot();
    spare = spare == null ? null : spare.asPilot();
  }

  /** Returns the bytes of the fits that are held. */
  double heldBytes() {
    boolean apart = spare != null && best != null && !spare.resolution().equals(best.resolution());
    return bytes(best) + (apart ? bytes(spare) : 0);
  }

  /** Returns those that stay after {@link #makeRoomFor}. */
  double leastBytes() {
    return bytes(spare != null ? spare : best);
  }

  /** Lets go of the best fit if there is no room for so many bytes beside it. */
  void makeRoomFor(double bytes) {
    if (spare != null && heldBytes() + bytes > memoryBytes) {
      best = spare;
    }
  }

  private double bytes(@Nullable BoundedFit fit) {
    return fit == null ? 0 : costs.of(fit.resolution()).fitBytes();
  }
}
