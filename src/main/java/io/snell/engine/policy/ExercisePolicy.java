package io.snell.engine.policy;

import io.snell.engine.ExerciseProblem;
import io.snell.engine.Problem;
import io.snell.engine.Rewards;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.ContractState;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.contract.Moves;
import io.snell.engine.math.Checks;
import io.snell.engine.model.FactorModel;
import io.snell.engine.regression.Basis;
import io.snell.engine.regression.FitStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The fitted policy, read from stored coefficients.
 *
 * <p>Each method takes the {@link FitStep} that starts on its date. That is null where nothing can
 * follow the date, as on the last one.
 */
public final class ExercisePolicy {
  private static final int SCAN_POINTS = 256;
  private static final int BISECTIONS = 20;

  private final Problem problem;
  private final FactorModel model;
  private final Rewards rewards;
  private final ContractStates states;
  private final Bellman bellman;

  public ExercisePolicy(Problem problem) {
    this.problem = problem;
    model = problem.model().factorModel();
    ExerciseProblem exercise = new ExerciseProblem(problem);
    rewards = exercise.rewards();
    states = exercise.rights().states();
    bellman = new Bellman(exercise.rights());
  }

  /** Returns whether a hard minimum can still be met from a position on a date. */
  public boolean isFeasible(int date, ContractState position) {
    return states.stateOf(date, position.rightsLeft(), position.blockedDates())
        != ContractStates.FORBIDDEN;
  }

  /**
   * Returns the choice in a feasible position; see {@link MarketModel#factorsAt} for the factors.
   */
  public Decision decide(
      int date, @Nullable FitStep step, ContractState position, double[] factors) {
    Checks.that(isFeasible(date, position), "the minimum can no longer be met");
    int state = states.stateOf(date, position.rightsLeft(), position.blockedDates());
    Market market = new DateFit(date, step).at(factors);
    if (state == ContractStates.FINISHED) {
      return new Decision(0, List.of(new Decision.Choice(0, 0, 0)), market.inRange());
    }
    List<Decision.Choice> choices = new ArrayList<>();
    Moves moves = new Moves();
    bellman.choices().list(date, state, moves);
    for (int move = 0; move < moves.size(); move++) {
      choices.add(
          new Decision.Choice(
              (int) moves.amount(move),
              moves.cash(move, market.reward()),
              moves.continuation(move, market.continuation())));
    }
    return new Decision(choose(date, state, market), choices, market.inRange());
  }

  /** Says in a sentence along which markets {@link #regions} looks, if there is a choice. */
  public Optional<String> slice() {
    return new Slice(problem, 0).description();
  }

  /**
   * Returns where to exercise on a date that is not blocked, by rising number of rights left.
   * Numbers from which a hard minimum cannot be met are left out.
   */
  public Map<Integer, List<ExerciseRegion>> regions(
      int date, @Nullable FitStep step, int[] rightsLeft) {
    DateFit fit = new DateFit(date, step);
    Slice slice = new Slice(problem, date);
    List<Double> positions = new ArrayList<>();
    List<Market> markets = new ArrayList<>();
    for (int i = 0; i <= SCAN_POINTS; i++) {
      double position = 2.0 * i / SCAN_POINTS - 1;
      Market market = fit.at(slice.factors(position));
      if (market.inRange()) {
        positions.add(position);
        markets.add(market);
      }
    }
    Map<Integer, List<ExerciseRegion>> result = new TreeMap<>();
    Map<Integer, List<ExerciseRegion>> byState =
        new HashMap<>(Map.of(ContractStates.FINISHED, List.of()));
    for (int rights : rightsLeft) {
      int state = states.stateOf(date, rights, 0);
      if (state != ContractStates.FORBIDDEN) {
        result.put(
            rights, byState.computeIfAbsent(state, s -> scan(fit, slice, s, positions, markets)));
      }
    }
    return result;
  }

  private List<ExerciseRegion> scan(
      DateFit fit, Slice slice, int state, List<Double> positions, List<Market> markets) {
    List<ExerciseRegion> regions = new ArrayList<>();
    double from = Double.NEGATIVE_INFINITY;
    int current = 0;
    for (int i = 0; i < markets.size(); i++) {
      int used = choose(fit.date, state, markets.get(i));
      if (i > 0 && used != current) {
        double edge = edge(fit, slice, state, current, positions.get(i - 1), positions.get(i));
        if (current > 0) {
          regions.add(new ExerciseRegion(from, edge, current));
        }
        from = edge;
      }
      current = used;
    }
    if (current > 0) {
      regions.add(new ExerciseRegion(from, Double.POSITIVE_INFINITY, current));
    }
    return regions;
  }

  /** Returns the price between two positions at which the choice stops being {@code before}. */
  private double edge(DateFit fit, Slice slice, int state, int before, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (choose(fit.date, state, fit.at(slice.factors(middle))) == before) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return fit.at(slice.factors((low + high) / 2)).price();
  }

  private int choose(int date, int state, Market market) {
    Moves moves = new Moves();
    return (int)
        moves.amount(bellman.choose(date, state, market.reward(), market.continuation(), moves));
  }

  /** One market state on one date, with the continuation value of each contract state. */
  private record Market(
      double price, double reward, IntToDoubleFunction continuation, boolean inRange) {}

  /** One date's coefficients, looked up by contract state. */
  private final class DateFit {
    private final int date;
    private final @Nullable Basis basis;
    private final float[][] byState = new float[states.count()][];

    DateFit(int date, @Nullable FitStep step) {
      this.date = date;
      basis = step == null ? null : step.basis();
      if (step != null) {
        float[][] value = step.value();
        for (int i = 0; i < value.length; i++) {
          ContractState held = step.states().get(i);
          int state = states.stateOf(date + 1, held.rightsLeft(), held.blockedDates());
          if (state >= 0) {
            byState[state] = value[i];
          }
        }
      }
    }

    Market at(double[] factors) {
      double[] prices = new double[model.assets()];
      double reward = rewards.at(date, factors, prices);
      double price = problem.contract().underlying().of(prices);
      if (basis == null) {
        return new Market(price, reward, state -> 0, true);
      }
      Basis.Row row = basis.at(factors);
      return new Market(price, reward, state -> row.dot(byState[state]), row.inRange());
    }
  }
}
