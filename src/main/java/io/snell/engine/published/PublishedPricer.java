package io.snell.engine.published;

import io.snell.engine.Bracket;
import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.Problem;
import io.snell.engine.Side;
import io.snell.engine.math.Checks;
import io.snell.engine.math.Moments;
import io.snell.engine.regression.FitStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Prices with the paper's estimators. A seed gives the same result on any number of threads, unless
 * a warning says that time or memory ran short.
 */
public final class PublishedPricer {

  /** The share of the time that is kept for the smallest sizes and for answering. */
  private static final double RESERVE = 0.05;

  /** The share of the time left that smaller sizes are chosen to take. */
  private static final double AIM = 0.7;

  /** A variance that rests on fewer paths than about this many is not to be trusted. */
  private static final double FEWEST_TELLING_PATHS = 10;

  private PublishedPricer() {}

  /** Returns why the method does not cover a problem, if it does not. */
  public static Optional<String> refusal(Problem problem) {
    if (problem.side() != Side.SELLER) {
      return Optional.of(
          "The published method prices only the seller's side; use the adaptive method for the"
              + " buyer's.");
    }
    int assets = problem.model().factorModel().assets();
    if (assets > 2) {
      return Optional.of(
          "The published method covers one or two assets; use the adaptive method for %d."
              .formatted(assets));
    }
    return Optional.empty();
  }

  /** Returns the heap that the smallest sizes need, and that which the settings' sizes need. */
  public static Footprint footprint(Problem problem, PublishedSettings settings) {
    Effort effort = Effort.of(problem, 1, settings);
    return new Footprint(Math.min(effort.smallest().bytes(), effort.bytes()), effort.bytes());
  }

  /** Prices a problem for which there is no {@link #refusal}. */
  public static PublishedResult price(
      Problem problem, PublishedSettings settings, Execution execution) {
    int[] rights = {problem.contract().rights().total()};
    return price(problem, rights, settings, execution).get(0);
  }

  /**
   * Prices the contract with one right, two rights and so on up to its own number, sharing the
   * paths and the first regression. A minimum falls by one with each right removed.
   */
  public static List<PublishedResult> priceByRights(
      Problem problem, PublishedSettings settings, Execution execution) {
    int[] rights = IntStream.rangeClosed(1, problem.contract().rights().total()).toArray();
    return price(problem, rights, settings, execution);
  }

  private static List<PublishedResult> price(
      Problem problem, int[] rights, PublishedSettings settings, Execution execution) {
    refusal(problem).ifPresent(reason -> Checks.that(false, reason));
    Setup setup = Setup.of(problem, rights);
    Effort effort =
        Effort.of(problem, rights.length, settings)
            .shrunkUntil(smaller -> smaller.bytes() <= execution.memoryBytes());
    boolean shortOfMemory = !effort.sizes().equals(settings);
    PublishedSettings affordable = effort.sizes();
    double secondsAtStart = execution.monitor().secondsLeft();
    double reserve = Double.isFinite(secondsAtStart) ? RESERVE * Math.max(secondsAtStart, 0) : 0;
    double progress = 0;
    while (true) {
      double seconds = execution.monitor().secondsLeft() - reserve;
      if (seconds <= 0) {
        effort = effort.smallest();
      }
      double allowed = effort.isSmallest() ? Double.POSITIVE_INFINITY : seconds;
      Pace pace = new Pace(execution, effort, allowed, progress);
      try {
        return attempt(setup, effort.sizes(), execution, pace, affordable, shortOfMemory);
      } catch (Pace.OutOfTime late) {
        progress = pace.progress();
        double inReach = AIM * pace.speed() * (execution.monitor().secondsLeft() - reserve);
        double work = Math.min(inReach, AIM * effort.work());
        effort = effort.shrunkUntil(smaller -> smaller.work() < work);
      }
    }
  }

  private static List<PublishedResult> attempt(
      Setup setup,
      PublishedSettings sizes,
      Execution execution,
      Pace pace,
      PublishedSettings affordable,
      boolean shortOfMemory) {
    Fits fits = Fits.of(setup, sizes, execution, pace);
    List<FitStep> published = fits.first().publish();
    List<UpperBound> uppers = UpperBound.of(fits, sizes, execution, pace);
    List<LowerBound> lowers = LowerBound.of(fits, sizes, execution, pace);

    int lowerPaths = lowers.get(0).hedged().count();
    List<String> shortages = new ArrayList<>();
    if (shortOfMemory) {
      shortages.add(
          "Memory ran short, so the bounds come from smaller sizes than were asked for. They are"
              + " valid, but wider.");
    }
    if (!sizes.equals(affordable) || lowerPaths < sizes.lowerPaths()) {
      shortages.add(
          "Time ran short, so the bounds come from smaller sizes than were asked for. They are"
              + " valid, but wider; raise maxSeconds for the full sizes.");
    }
    PublishedResult.Sizes used =
        new PublishedResult.Sizes(
            fits.grid().size(),
            fits.first().basisFunctions(),
            setup.states().count(),
            sizes.paths(),
            lowerPaths,
            sizes.upperPaths(),
            sizes.quantiles(),
            sizes.refinement());
    return IntStream.range(0, setup.holdings())
        .mapToObj(h -> result(lowers.get(h), uppers.get(h), used, shortages, published))
        .toList();
  }

  private static PublishedResult result(
      LowerBound lower,
      UpperBound upper,
      PublishedResult.Sizes sizes,
      List<String> shortages,
      List<FitStep> fit) {
    Bracket bounds = new Bracket(lower.estimate(), upper.estimate());
    if (!Double.isFinite(bounds.estimate() + bounds.width())) {
      throw new ArithmeticException(
          "The published method's regressions diverged; use more paths, fewer quantiles or the"
              + " adaptive method.");
    }
    List<String> warnings = new ArrayList<>(shortages);
    if (restsOnFewPaths(lower.hedged())) {
      warnings.add(
          "A few paths dominate the lower bound, so its standard error is unreliable; raise"
              + " lowerPaths or use the adaptive method.");
    }
    if (upper.first().standardError() * Math.sqrt(FEWEST_TELLING_PATHS) > upper.first().mean()) {
      warnings.add(
          "A few paths dominate the tracking error, so the upper bound's standard error is"
              + " unreliable; raise upperPaths or use the adaptive method.");
    }
    return new PublishedResult(
        bounds,
        lower.withoutMartingale(),
        upper.approximate(),
        upper.trackingError(),
        upper.factor(),
        upper.pathwiseMaximum(),
        sizes,
        List.copyOf(warnings),
        lower.profile(),
        fit);
  }

  private static boolean restsOnFewPaths(Moments sample) {
    return sample.kurtosis() * FEWEST_TELLING_PATHS > sample.count();
  }
}
