package io.snell.engine;

import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Storage;
import io.snell.engine.contract.Underlying;
import io.snell.engine.model.JumpDriver;
import io.snell.engine.model.Scale;
import java.util.Arrays;
import java.util.Set;

/**
 * Finds jumps of either sign that still raise every position's value on average.
 *
 * <p>A call's cash rises and is convex in the factors, and so is the best of it over policies and
 * models. By Jensen's inequality a jump then adds at least what its mean would. A put's cash falls
 * and is convex, though on the log scale only in the exponential of the factor that jumps.
 */
final class Convexity {
  private static final Set<Underlying> CONVEX_IN_FACTORS =
      Set.of(Underlying.SINGLE, Underlying.MAX, Underlying.AVERAGE, Underlying.GEOMETRIC);

  private final Scale scale;
  private final boolean rises;
  private final boolean falls;

  Convexity(Problem problem) {
    Contract contract = problem.contract();
    scale = problem.model().scale();
    boolean isStore = contract.terms() instanceof Storage storage && storage.isStore();
    // Only a strike differs from date to date, and it changes no slope.
    boolean convex = !isStore && contract.payoff().isConvex(0);
    double[] slopes = contract.payoff().slopes(0);
    rises = convex && slopes[0] >= 0 && CONVEX_IN_FACTORS.contains(contract.underlying());
    falls = convex && slopes[slopes.length - 1] <= 0 && contract.underlying() == Underlying.SINGLE;
  }

  /** The factors that jump have no season, so their weights in the prices are 0 or 1. */
  boolean gainsFrom(JumpDriver jump) {
    double[] direction = jump.direction();
    if (rises) {
      return Arrays.stream(direction).allMatch(part -> part >= 0) && jump.size().mean() >= 0;
    }
    double part = Arrays.stream(direction).sum();
    return falls
        && (scale == Scale.LOG
            ? jump.size().exponentialMoment(part) <= 1
            : part * jump.size().mean() <= 0);
  }
}
