package io.snell.engine.adaptive;

import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Resolution.Part;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * How much of a fit's error is due to each part of its resolution. Each share falls as a power of
 * its own part, and they add up to 1.
 *
 * @param source where they come from
 */
record ErrorBudget(Map<Part, Double> byPart, Origin source) {
  enum Origin {
    /** Nothing is known, so they are taken to be equal. */
    GUESS,
    /** Trials at a coarser resolution, carried forward. */
    EARLIER_TRIALS,
    TRIALS
  }

  /** A trial changes one part by this factor. It coarsens, which is cheap, unless that is 1. */
  private static final double TRIAL_FACTOR = 3;

  /** No part counts for less than this share of the largest, since the trials are noisy. */
  private static final double LEAST_SHARE = 0.04;

  /** If the trials explain less of the error than this, any part may be to blame for the rest. */
  private static final double LEAST_EXPLAINED = 0.6;

  /** The least share once a refinement has removed most of what the trials saw. */
  private static final double LEAST_CARRIED_SHARE = 0.2;

  static ErrorBudget equal(Set<Part> parts) {
    Map<Part, Double> shares = new EnumMap<>(Part.class);
    parts.forEach(part -> shares.put(part, 1.0 / parts.size()));
    return new ErrorBudget(shares, Origin.GUESS);
  }

  /** Returns the resolution at which a part's share is measured. */
  static Resolution trial(Resolution current, Part part) {
    double value = current.get(part);
    return current.with(part, value >= TRIAL_FACTOR ? value / TRIAL_FACTOR : value * TRIAL_FACTOR);
  }

  /**
   * Tries each part on its own.
   *
   * @param error at the current resolution
   * @param errorAt fits and measures another
   * @param order the power by which a share falls
   */
  static ErrorBudget measure(
      Resolution current,
      Set<Part> parts,
      double error,
      ToDoubleFunction<Resolution> errorAt,
      double order) {
    Map<Part, Double> own = new EnumMap<>(Part.class);
    for (Part part : parts) {
      Resolution trial = trial(current, part);
      double factor = Math.pow(current.get(part) / trial.get(part), order);
      // Nodes can fall luckily, so a part that changes the error either way is suspect.
      double share = Math.abs((errorAt.applyAsDouble(trial) - error) / (factor - 1)) / error;
      own.put(part, share < 1 ? share : 1);
    }
    double explained = own.values().stream().mapToDouble(Double::doubleValue).sum();
    own.replaceAll(
        (part, share) -> share + Math.max(LEAST_EXPLAINED - explained, 0) / parts.size());
    return normalised(own, LEAST_SHARE, Origin.TRIALS);
  }

  /** Returns the shares that these predict for some parts at a finer resolution. */
  ErrorBudget carried(Resolution from, Resolution to, Set<Part> parts, double order) {
    Map<Part, Double> own = new EnumMap<>(Part.class);
    parts.forEach(part -> own.put(part, share(part, from, to, order)));
    return source == Origin.GUESS
        ? equal(parts)
        : normalised(own, LEAST_CARRIED_SHARE, Origin.EARLIER_TRIALS);
  }

  private static ErrorBudget normalised(Map<Part, Double> own, double least, Origin source) {
    double largest = Collections.max(own.values());
    own.replaceAll((part, share) -> largest > 0 ? Math.max(share, least * largest) : 1);
    double sum = own.values().stream().mapToDouble(Double::doubleValue).sum();
    own.replaceAll((part, share) -> share / sum);
    return new ErrorBudget(own, source);
  }

  /** Returns the part with the largest share at another resolution. */
  Part worst(Resolution from, Resolution to, double order) {
    return Collections.max(
        byPart.keySet(), Comparator.comparingDouble(part -> share(part, from, to, order)));
  }

  /** Returns the factor by which the error changes from one resolution to another. */
  double factor(Resolution from, Resolution to, double order) {
    double sum = 0;
    for (Part part : byPart.keySet()) {
      sum += share(part, from, to, order);
    }
    return sum;
  }

  /** Returns a part's error at another resolution, as a share of the whole error at this one. */
  private double share(Part part, Resolution from, Resolution to, double order) {
    return byPart.getOrDefault(part, 0.0) * Math.pow(from.get(part) / to.get(part), order);
  }
}
