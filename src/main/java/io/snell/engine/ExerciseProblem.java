package io.snell.engine;

import java.util.Arrays;
import io.snell.engine.model.Scale;

import io.snell.engine.ambiguity.Rivals;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.Choices;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.contract.LevelNodes;
import io.snell.engine.contract.LevelSpacing;
import io.snell.engine.contract.Reach;
import io.snell.engine.contract.RightsChoices;
import io.snell.engine.contract.Storage;
import io.snell.engine.contract.VolumeChoices;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The holder's side of a problem: the rewards, and the choices that a {@link Bellman} step has. */
public final class ExerciseProblem {
  /** As a share of the cash that can change hands. Levels are exact to a tenth of this. */
  private static final double ROUNDING = 1e-9;

  private final Problem problem;
  private final Rewards rewards;
  private final @Nullable RightsChoices rights;
  private final @Nullable Reach reach;
  private final @Nullable LevelSpacing spacing;
  private final Rivals rivals;

  public ExerciseProblem(Problem problem) {
    this.problem = problem;
    rewards = new Rewards(problem);
    Contract contract = problem.contract();
    if (contract.terms() instanceof Storage storage) {
      rights = null;
      reach = new Reach(storage);
      spacing = new LevelSpacing(storage, reach);
    } else {
      rights =
          new RightsChoices(
              new ContractStates(contract),
              rewards.shortfallCost(),
              Waiting.rightsThatCanWait(problem, rewards));
      reach = null;
      spacing = null;
    }
    rivals = Monotonicity.rivals(problem, rewards);
  }

  /** Returns the models that can be the worst for this holder. */
  public Rivals rivals() {
    return rivals;
  }

  public Rewards rewards() {
    return rewards;
  }

  /** Returns an amount of money below which two totals may differ by rounding alone. */
  public double rounding() {
    return ROUNDING
        * onTheDearestDate(
            (date, price) -> rewards.weight(date) * price + Math.abs(rewards.atPrice(date, price)));
  }

  /** Returns about the most that the cash moves with the factors, for a move of 1. */
  public double exposure() {
    boolean log = problem.model().scale() == Scale.LOG;
    return onTheDearestDate((date, price) -> rewards.weight(date) * (log ? price : 1));
  }

  /** Returns the most that all units together come to on one date, at its forward price. */
  private double onTheDearestDate(ToDoubleBiFunction<Integer, Double> perUnit) {
    Contract contract = problem.contract();
    double most = 0;
    for (int date = 0; date < contract.dates(); date++) {
      double[] forwards = problem.model().forwards(contract.times()[date]);
      most = Math.max(most, perUnit.applyAsDouble(date, Arrays.stream(forwards).map(Math::abs).max().orElseThrow()));
    }
    return most * (reach == null ? contract.rights().total() : reach.highest());
  }

  /** Returns whether the position is a real level, and not a number of rights. */
  public boolean hasLevels() {
    return rights == null;
  }

  /** Returns the choices of a contract that is known to have rights. */
  public RightsChoices rights() {
    return Objects.requireNonNull(rights, "This contract has volumes, not rights");
  }

  /** Returns the ranges of a contract that is known to have levels. */
  public Reach reach() {
    return Objects.requireNonNull(reach, "This contract has rights, not volumes");
  }

  /** Returns the choices; levels get about so many cells across their range. */
  public Choices choices(double cells) {
    return rights != null
        ? rights
        : on(LevelNodes.forFit(storage(), reach(), spacing(), layout(cells)));
  }

  /** A buyer's value can bend between the points of a lattice, as the rival answers the level. */
  public LevelSpacing.Layout layout(double cells) {
    return spacing()
        .layout(cells, problem.side() == Side.BUYER && rivals.set().divergenceRate() > 0);
  }

  public LevelSpacing spacing() {
    return Objects.requireNonNull(spacing, "This contract has rights, not volumes");
  }

  /** Returns this problem's choices on the nodes of others. */
  public Choices onNodesOf(Choices other) {
    return other instanceof VolumeChoices volumes ? on(volumes.levels()) : rights();
  }

  /** Returns choices over just the reachable levels, whose nodes include those of coarser ones. */
  public Choices refined(Choices coarse, double cells) {
    return coarse instanceof VolumeChoices volumes
        ? on(
            LevelNodes.refining(
                storage(), reach(), spacing(), spacing().layout(cells, false), volumes.levels()))
        : rights();
  }

  private Storage storage() {
    return (Storage) problem.contract().terms();
  }

  private VolumeChoices on(double[][] levels) {
    int dates = problem.contract().dates();
    VolumeChoices.Discounts discounts =
        new VolumeChoices.Discounts(
            IntStream.range(0, dates).mapToDouble(rewards::weight).toArray(),
            IntStream.range(0, dates).mapToDouble(rewards::feeWeight).toArray());
    return new VolumeChoices(storage(), reach(), discounts, levels);
  }
}
