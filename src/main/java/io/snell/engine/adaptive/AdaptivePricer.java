package io.snell.engine.adaptive;

import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.Problem;
import io.snell.engine.adaptive.basket.BasketFitter;
import io.snell.engine.adaptive.grid.GridFitter;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Loadings;
import io.snell.engine.adaptive.martingale.PathBlock;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Surface;
import io.snell.engine.adaptive.martingale.ZeroFit;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.ContractState;
import io.snell.engine.contract.Moves;
import io.snell.engine.math.Checks;
import io.snell.engine.policy.ExerciseProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Prices a problem to a tolerance. A seed gives the same result on any number of threads. */
public final class AdaptivePricer {
  /** The processor time for the profile and the deltas: a floor, and a share of the bounds'. */
  private static final double BEHAVIOUR_NANOS = 3e7;

  private static final double BEHAVIOUR_SHARE = 0.1;

  private AdaptivePricer() {}

  public static Footprint footprint(Problem problem, AdaptiveSettings settings) {
    Setting setting = Setting.of(problem);
    return new Planner(setting, fitter(setting), settings).footprint();
  }

  /**
   * Returns true bounds: as tight as asked, or else the tightest that time and memory allowed.
   *
   * @throws CancellationException if the execution's monitor cancels
   */
  public static AdaptiveResult price(
      Problem problem, AdaptiveSettings settings, Execution execution) {
    Setting setting = Setting.of(problem);
    Fitter fitter = fitter(setting);
    Refinement refinement = new Refinement(setting, fitter, settings, execution);
    Refinement.Outcome outcome = refinement.run();
    Checks.that(
        Double.isFinite(outcome.width()),
        "the model's prices overflow; reduce its volatilities, jumps or maturity");
    Fit fit = outcome.fit();
    BoundSample.Summary summary = outcome.summary();
    AdaptiveResult.Sizes sizes =
        new AdaptiveResult.Sizes(
            fit.periods().stream().mapToInt(period -> period.steps().size()).sum(),
            fit.basisFunctions(),
            setting.exercise().hasLevels() ? fit.choices().width() : setting.mostStates(),
            IntStream.range(0, setting.dates())
                .mapToObj(fit::loadings)
                .filter(Objects::nonNull)
                .mapToInt(Loadings::rank)
                .max()
                .orElse(0),
            summary.lower().count(),
            summary.upper().count());
    Fitter.Cost cost = fitter.cost(Resolution.of(Math.max(outcome.resolution(), Planner.COARSEST)));
    double leapNanos = cost.stepNanos() + cost.hedgeNanos();
    double budget =
        BEHAVIOUR_NANOS
            + BEHAVIOUR_SHARE
                * (cost.fitNanos()
                    + leapNanos * sizes.timeSteps() * (sizes.lowerPaths() + sizes.upperPaths()));
    Behaviour behaviour =
        Behaviour.simulate(setting, fit, budget, leapNanos, refinement.nextKey(), execution);
    boolean met = refinement.meetsTolerance(outcome);
    return new AdaptiveResult(
        summary.bounds(),
        met,
        sizes,
        warnings(met, refinement.timedOut(), fit, behaviour.profile()),
        fit instanceof ZeroFit || setting.exercise().hasLevels()
            ? Map.of()
            : valueByRights(setting, fit),
        behaviour.deltas(),
        behaviour.profile(),
        fit.export());
  }

  static Fitter fitter(Setting setting) {
    return GridFitter.of(setting).orElseGet(() -> new BasketFitter(setting));
  }

  private static List<String> warnings(
      boolean met, boolean timedOut, Fit fit, ExerciseProfile profile) {
    List<String> warnings = new ArrayList<>();
    if (!met) {
      warnings.add(
          timedOut
              ? "The time ran out before the tolerance was met. The bounds hold; raise maxSeconds to tighten them."
              : "The tolerance is tighter than the finest fit that memory and the method's limits allow. The bounds hold.");
    }
    if (fit instanceof ZeroFit) {
      warnings.add("No fit could be completed, so the policy simply exercises whenever that pays.");
    }
    if (Arrays.stream(profile.probability()).sum() * profile.paths() < 10) {
      warnings.add(
          "Almost no simulated path exercised. Any value comes from events too rare to sample, which the standard errors may understate.");
    }
    return warnings;
  }

  private static Map<Integer, Double> valueByRights(Setting setting, Fit fit) {
    PathBlock today = new PathBlock(setting, fit, 1);
    today.start(0);
    IntToDoubleFunction value;
    if (setting.contract().times()[0] > 0) {
      Surface surface = today.locate(0);
      value = state -> surface.continuation(state, 0);
    } else {
      double reward = today.reward(0, 0, new double[setting.model().assets()]);
      Surface surface = setting.dates() > 1 ? today.enterAndLocate(1) : today.surface();
      IntToDoubleFunction later = state -> surface.continuation(state, 0);
      Bellman bellman = setting.bellman();
      Moves moves = new Moves();
      value =
          state -> {
            int move = bellman.choose(0, state, reward, later, moves);
            return moves.cash(move, reward) + moves.continuation(move, later);
          };
    }
    Map<Integer, Double> byRights = new TreeMap<>();
    for (int state : setting.feasible(0)) {
      ContractState position = setting.states().describe(state);
      if (position.blockedDates() == 0) {
        byRights.put(position.rightsLeft(), value.applyAsDouble(state));
      }
    }
    return byRights;
  }
}
