package io.snell.engine.problem;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.ambiguity.Rivals;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.math.Matrices;
import io.snell.engine.product.Leg;
import io.snell.engine.product.Leg.Ways;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Finds the models that can be the worst, from what a product's legs declare.
 *
 * <p>If no move's cash ever falls when a factor rises, neither does the value of any position: the
 * same policy under the same model earns at least as much. The exposure to a driver that only
 * raises such factors then has one sign for good, and the worst drift or intensity is known.
 *
 * <p>If the cash is also convex, so is the best of it over policies and models. By Jensen's
 * inequality a jump of either sign then adds at least what its mean would. A put is convex too,
 * though on the log scale only in the exponential of the factor that jumps.
 */
final class Monotonicity {
  private final Problem problem;
  private final Rewards rewards;
  private final FactorModel unit;

  /** How a rise of each factor can move the rival's gain, which the buyer's loss is. */
  private final Ways[] byFactor;

  Monotonicity(Problem problem, Rewards rewards) {
    this.problem = problem;
    this.rewards = rewards;
    // A volatility is never negative, so it changes no sign.
    unit = problem.market().dynamics().unit();
    byFactor = new Ways[unit.factors()];
    Arrays.fill(byFactor, Ways.NEITHER);
    rewards.legs().forEach(this::add);
    // An index moves the cash of later dates too, so nothing is assumed about its factors.
    Arrays.stream(problem.market().copies().sources()).forEach(i -> byFactor[i] = Ways.BOTH);
  }

  private void add(Leg leg) {
    List<Ways> before = List.of();
    for (int date = 0; date < problem.product().dates(); date++) {
      double[][] exposure = rewards.exposure(date);
      List<Ways> byPrice = leg.ways(date, exposure.length);
      // Like dates in a row add nothing new, and there can be tens of thousands.
      boolean repeats = byPrice.equals(before) && exposure == rewards.exposure(date - 1);
      for (int asset = 0; !repeats && asset < exposure.length; asset++) {
        for (int i = 0; i < byFactor.length; i++) {
          Ways gain = Ways.of(problem.side().sign() * exposure[asset][i]);
          byFactor[i] = byFactor[i].or(byPrice.get(asset).times(gain));
        }
      }
      before = byPrice;
    }
  }

  Rivals rivals() {
    List<double[]> brownian = new ArrayList<>();
    for (int i = 0; i < byFactor.length; i++) {
      brownian.addAll(along(byFactor[i], unit.loading()[i]));
    }
    AmbiguitySet set = problem.statedSet();
    double[][] directions = brownian.toArray(double[][]::new);
    Rivals ifConvex = Rivals.among(set, directions, poisson(true));
    // The best of several models keeps a value convex, but the worst of them may not.
    return problem.side() == Side.SELLER || ifConvex.set().divergenceRate() == 0
        ? ifConvex
        : Rivals.among(set, directions, poisson(false));
  }

  /** Returns the directions of the exposures to the Poisson drivers. */
  private double[][] poisson(boolean staysConvex) {
    double[][] axes = Matrices.identity(unit.jumps().size());
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < axes.length; k++) {
      JumpDriver jump = unit.jumps().get(k);
      boolean gains = staysConvex && gainsByConvexity(jump);
      directions.addAll(along(gains ? Ways.of(problem.side().sign()) : byJump(jump), axes[k]));
    }
    return directions.toArray(double[][]::new);
  }

  /** The factors that jump have no season, so their weights in the prices are 0 or 1. */
  private boolean gainsByConvexity(JumpDriver jump) {
    if (allLegsAre(Leg.Curvature.CONVEX_RISING)) {
      return Arrays.stream(jump.direction()).allMatch(part -> part >= 0) && jump.size().mean() >= 0;
    }
    double part = Arrays.stream(jump.direction()).sum();
    return allLegsAre(Leg.Curvature.CONVEX_FALLING)
        && (rewards.isLog(0)
            ? jump.size().exponentialMoment(part) <= 1
            : part * jump.size().mean() <= 0);
  }

  private boolean allLegsAre(Leg.Curvature curvature) {
    return rewards.legs().stream().allMatch(leg -> leg.curvature() == curvature);
  }

  private Ways byJump(JumpDriver jump) {
    Ways ways = Ways.NEITHER;
    for (int i = 0; i < byFactor.length; i++) {
      ways = ways.or(byFactor[i].times(Ways.of(jump.direction()[i])));
    }
    return ways.times(jump.size().keepsItsSign() ? Ways.of(jump.size().mean()) : Ways.BOTH);
  }

  /** Returns a direction and its opposite, as far as some ways allow. */
  private static List<double[]> along(Ways ways, double[] direction) {
    return DoubleStream.of(ways.up() ? 1 : 0, ways.down() ? -1 : 0)
        .filter(sign -> sign != 0)
        .mapToObj(sign -> Arrays.stream(direction).map(entry -> sign * entry).toArray())
        .toList();
  }
}
