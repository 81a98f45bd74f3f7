package io.snell.engine;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.ambiguity.Rivals;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Storage;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.JumpDriver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Finds the ways in which each factor can move the price, and so the models that can be the worst.
 *
 * <p>If no move's cash ever falls when a factor rises, neither does the value of any position: the
 * same policy under the same model earns at least as much. The exposure to a driver that only
 * raises such factors then has one sign for good, and the worst drift or intensity is known.
 */
final class Monotonicity {

  /** Whether something can rise, and whether it can fall. */
  private record Ways(boolean up, boolean down) {
    static final Ways NEITHER = new Ways(false, false);
    static final Ways BOTH = new Ways(true, true);

    static Ways of(double change) {
      return new Ways(change > 0, change < 0);
    }

    Ways or(Ways other) {
      return new Ways(up || other.up, down || other.down);
    }

    Ways times(Ways other) {
      return new Ways(
          (up && other.up) || (down && other.down), (up && other.down) || (down && other.up));
    }

    /** Returns a direction and its opposite, as far as these ways allow. */
    List<double[]> along(double[] direction) {
      return DoubleStream.of(up ? 1 : 0, down ? -1 : 0)
          .filter(sign -> sign != 0)
          .mapToObj(sign -> Arrays.stream(direction).map(entry -> sign * entry).toArray())
          .toList();
    }
  }

  private Monotonicity() {}

  /** Returns the models that can be the worst for a problem. */
  static Rivals rivals(Problem problem, Rewards rewards) {
    FactorModel stated = problem.model().factorModel();
    // A volatility is never negative, so it changes no sign.
    FactorModel unit = problem.model().dynamics().with(Collections.nCopies(stated.factors(), 1.0));
    Ways[] byFactor = byFactor(problem, rewards, unit.factors());
    List<double[]> brownian = new ArrayList<>();
    for (int i = 0; i < byFactor.length; i++) {
      brownian.addAll(byFactor[i].along(unit.loading()[i]));
    }
    AmbiguitySet set = problem.ambiguity().around(stated);
    double[][] directions = brownian.toArray(double[][]::new);
    Convexity convexity = new Convexity(problem);
    Rivals ifConvex =
        Rivals.among(set, directions, poisson(problem, byFactor, convexity::gainsFrom));
    // The best of several models keeps a value convex, but the worst of them may not.
    return problem.side() == Side.SELLER || ifConvex.set().divergenceRate() == 0
        ? ifConvex
        : Rivals.among(set, directions, poisson(problem, byFactor, jump -> false));
  }

  /** Returns the directions of the exposures to the Poisson drivers. */
  private static double[][] poisson(
      Problem problem, Ways[] byFactor, Predicate<JumpDriver> raisesValue) {
    List<JumpDriver> jumps = problem.model().factorModel().jumps();
    double[][] axes = Matrices.identity(jumps.size());
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < axes.length; k++) {
      JumpDriver jump = jumps.get(k);
      Ways ways = raisesValue.test(jump) ? Ways.of(problem.side().sign()) : byJump(jump, byFactor);
      directions.addAll(ways.along(axes[k]));
    }
    return directions.toArray(double[][]::new);
  }

  /** Returns how a rise of each factor can move the rival's gain, which the buyer's loss is. */
  private static Ways[] byFactor(Problem problem, Rewards rewards, int factors) {
    Contract contract = problem.contract();
    Ways[] ways = new Ways[factors];
    Arrays.fill(ways, Ways.NEITHER);
    // Like dates in a row add nothing new, and there can be tens of thousands.
    Ways before = Ways.NEITHER;
    for (int date = 0; date < contract.dates(); date++) {
      Ways byArgument = byArgument(contract, date).times(Ways.of(problem.side().sign()));
      double[][] exposure = rewards.exposure(date);
      if (date > 0 && byArgument.equals(before) && exposure == rewards.exposure(date - 1)) {
        continue;
      }
      before = byArgument;
      for (int asset = 0; asset < exposure.length; asset++) {
        double inArgument = contract.underlying() == Underlying.SPREAD && asset == 1 ? -1 : 1;
        for (int i = 0; i < factors; i++) {
          ways[i] = ways[i].or(byArgument.times(Ways.of(inArgument * exposure[asset][i])));
        }
      }
    }
    return ways;
  }

  /** Returns how a rise of the payoff's argument can move the cash of a date's moves. */
  private static Ways byArgument(Contract contract, int date) {
    if (contract.terms() instanceof Storage storage && storage.isStore()) {
      return Ways.BOTH;
    }
    return Arrays.stream(contract.payoff().slopes(date))
        .mapToObj(Ways::of)
        .reduce(Ways.NEITHER, Ways::or);
  }

  private static Ways byJump(JumpDriver jump, Ways[] byFactor) {
    Ways sizes = jump.size().keepsItsSign() ? Ways.of(jump.size().mean()) : Ways.BOTH;
    Ways ways = Ways.NEITHER;
    for (int i = 0; i < byFactor.length; i++) {
      ways = ways.or(byFactor[i].times(Ways.of(jump.direction()[i])));
    }
    return ways.times(sizes);
  }
}
