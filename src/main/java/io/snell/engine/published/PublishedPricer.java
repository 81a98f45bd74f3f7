package io.snell.engine.published;

import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.Monitor;
import io.snell.engine.OutOfTime;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.math.Checks;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.rights.RightsStates;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.Effort;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.PublishedSettings;
import io.snell.engine.published.plan.TimeGrid;
import io.snell.engine.published.plan.Timekeeper;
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

  /** The least share of the work to try next, since a slow start says little about the speed. */
  private static final double DEEPEST_CUT = 0.02;

  private static final String SMALLER =
      "so the bounds come from smaller sizes than were asked for. They are valid, but wider";

  private PublishedPricer() {}

  /** Returns why the method does not cover a problem, if it does not. */
  public static Optional<String> refusal(Problem problem) {
    if (problem.side() != Side.SELLER) {
      return Optional.of(
          "The published method prices only the seller's side; use the adaptive method for the"
              + " buyer's.");
    }
    int assets = problem.market().prices().size();
    if (assets > 2) {
      return Optional.of(
          "The published method covers one or two assets; use the adaptive method for %d."
              .formatted(assets));
    }
    return Optional.empty();
  }

  /** Returns the heap that the smallest sizes need, and that which the settings' sizes need. */
  public static Footprint footprint(Problem problem, PublishedSettings settings) {
    PreparedProblem prepared = PreparedProblem.of(problem);
    Effort effort = Effort.of(prepared, statesOf(prepared), 1, settings);
    return new Footprint(Math.min(effort.smallest().bytes(), effort.bytes()), effort.bytes());
  }

  /** Prices a problem for which there is no {@link #refusal}. */
  public static PublishedResult price(
      Problem problem, PublishedSettings settings, Execution execution) {
    return price(problem, false, settings, execution).get(0);
  }

  /**
   * Prices the contract with one right, two rights and so on up to its own number, sharing the
   * paths and the first regression. A minimum falls by one with each right removed.
   */
  public static List<PublishedResult> priceByRights(
      Problem problem, PublishedSettings settings, Execution execution) {
    return price(problem, true, settings, execution);
  }

  private static List<PublishedResult> price(
      Problem problem, boolean byRights, PublishedSettings settings, Execution execution) {
    refusal(problem).ifPresent(reason -> Checks.that(false, reason));
    PreparedProblem prepared = PreparedProblem.of(problem);
    RightsStates states = statesOf(prepared);
    int total = states.rights().total();
    int[] rights = IntStream.rangeClosed(byRights ? 1 : total, total).toArray();
    Effort wanted = Effort.of(prepared, states, rights.length, settings);
    Effort planned = wanted.shrunkUntil(effort -> effort.bytes() <= execution.memoryBytes());
    CompletedRun run = inTime(PublishedProblem.of(prepared, states, rights), planned, execution);

    List<String> warnings = new ArrayList<>();
    if (!wanted.sizes().equals(settings)) {
      warnings.add(
          "The quantiles were lowered to %d, since each basis function needs %d paths."
              .formatted(wanted.sizes().quantiles(), Effort.PATHS_PER_FUNCTION));
    }
    if (!planned.sizes().equals(wanted.sizes())) {
      warnings.add("Memory ran short, " + SMALLER + ".");
    }
    if (!run.hasAllOf(planned.sizes())) {
      warnings.add("Time ran short, " + SMALLER + "; raise maxSeconds for the full sizes.");
    }
    return run.results(!run.hasAllOf(wanted.sizes()), warnings);
  }

  /** The paper's estimators are for rights alone. */
  private static RightsStates statesOf(PreparedProblem prepared) {
    if (prepared.positions() instanceof RightsStates states) {
      return states;
    }
    throw new IllegalArgumentException("the published method covers only contracts with rights");
  }

  /** Tries the planned sizes, then smaller ones; the smallest are given as long as they take. */
  private static CompletedRun inTime(
      PublishedProblem problem, Effort planned, Execution execution) {
    Monitor monitor = execution.monitor();
    double atStart = monitor.secondsLeft();
    double reserve = Double.isFinite(atStart) ? RESERVE * Math.max(atStart, 0) : 0;
    Effort effort = atStart > 0 ? planned : planned.smallest();
    double progress = 0;
    while (true) {
      double allowed =
          effort.isSmallest() ? Double.POSITIVE_INFINITY : monitor.secondsLeft() - reserve;
      Timekeeper timekeeper = new Timekeeper(execution, effort, allowed, progress);
      try {
        TimeGrid grid =
            TimeGrid.of(problem.prepared().problem(), effort.sizes().steps(), timekeeper);
        return CompletedRun.of(new Attempt(problem, effort.sizes(), grid, execution, timekeeper));
      } catch (OutOfTime late) {
        progress = timekeeper.progress();
        double inReach = timekeeper.speed() * (monitor.secondsLeft() - reserve);
        double work = AIM * Math.max(DEEPEST_CUT * effort.work(), Math.min(inReach, effort.work()));
        effort = effort.shrunkUntil(smaller -> smaller.work() < work);
      }
    }
  }
}
