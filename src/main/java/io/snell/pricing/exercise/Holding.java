package io.snell.pricing.exercise;

import io.snell.api.BacktestPricingJson;
import io.snell.api.ContractStateJson;
import io.snell.api.DatedMoveJson;
import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.control.ContractState;
import io.snell.engine.policy.Decision;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.policy.Move;
import io.snell.engine.policy.RegionScan;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.plant.PlantStates;
import io.snell.engine.product.rights.RightsStates;
import io.snell.engine.product.volumes.Levels;
import io.snell.request.Resolved;
import io.snell.request.input.Faults;
import java.util.List;
import java.util.Optional;

/** Puts one kind of position in the API's words: rights, a level, or the condition of a plant. */
public sealed interface Holding permits RightsHolding, LevelHolding, PlantHolding {
  /** The positions to draw a policy for. Each list may be empty. */
  record Asked(List<Integer> rights, List<Double> levels, List<Integer> starts) {
    public static final Asked USUAL = new Asked(List.of(), List.of(), List.of());
  }

  /** Draws the policy for some positions. */
  interface Chart {
    List<Integer> rightsLeft();

    void draw(PolicyDateJson.Builder entry, int date, double forward, RegionScan scan);
  }

  static Holding of(Resolved job, PreparedProblem problem) {
    if (problem.positions() instanceof PlantStates states) {
      return new PlantHolding(states);
    }
    return problem.positions() instanceof Levels levels
        ? new LevelHolding(levels, job.schedule())
        : new RightsHolding(
            (RightsStates) problem.positions(), (Contract) problem.product(), job.schedule());
  }

  /** Returns the name of the field of a question that gives the position. */
  String field();

  /** Records the faults of a question's position that do not depend on the date. */
  void check(DecisionRequestJson question, Faults faults);

  /** Returns the position in a checked question, or records why the terms cannot be met from it. */
  double position(int date, DecisionRequestJson question, Faults faults, List<String> warnings);

  /** Returns what a question's asker holds. What it leaves out is as in the request. */
  Held held(DecisionRequestJson question);

  /** Returns the engine's position on the way to a date. */
  double position(int date, Held held);

  Held after(Held before, Move move);

  /** Returns the request for the rest of the contract, unless there is nothing left to choose. */
  Optional<PricingRequestJson> resumed(PricingRequestJson request, Held held);

  /** Writes a move, and what is held after it. */
  void write(DatedMoveJson.Builder row, Move move, Held after);

  void write(BacktestPricingJson.Builder row, Held held);

  /**
   * Writes the position that was asked about, where the best choice leads, and any better name for
   * it.
   */
  void write(DecisionJson.Builder answer, DecisionRequestJson question, Decision.Choice best);

  /** Writes what a stored profile expects on a date. */
  void write(
      PolicyDateJson.Builder entry, int date, StoredProfile profile, KnownPrices.Plan intrinsic);

  Chart chart(Asked asked);

  /** Names a state of a stored fit, on the way to a date. */
  default ContractStateJson describe(int date, ContractState state) {
    return ContractStateJson.builder()
        .rightsLeft(state.rightsLeft())
        .blockedDates(state.blockedDates())
        .build();
  }

  /** Returns what one unit pays. */
  Payoff payoff();

  /** Returns the volume of a move or a level, without the rounding that long sums leave in it. */
  double volume(double amount);

  /** Returns how many exercises a move counts as. */
  int exercises(double amount);

  /** Names a move that is not 0. */
  String action(double amount);

  /** Does what {@link #check} does, and refuses the fields of other kinds of position. */
  default void checkPosition(DecisionRequestJson question, Faults faults) {
    refuseUnlessOwn("rightsLeft", question.rightsLeft() != null, faults);
    refuseUnlessOwn("inventory", question.inventory() != null, faults);
    refuseUnlessOwn("volumeTaken", question.volumeTaken() != null, faults);
    refuseUnlessOwn("running", question.running() != null, faults);
    if (!(this instanceof PlantHolding)) {
      refuseUnlessOwn("hours", question.hours() != null, faults);
      refuseUnlessOwn("startsLeft", question.startsLeft() != null, faults);
    }
    check(question, faults);
  }

  /** Refuses a field that was given, unless it is this kind's. */
  default void refuseUnlessOwn(String name, boolean given, Faults faults) {
    if (given && !name.equals(field())) {
      faults.add("/" + name, "Does not apply to this job. Give its position by %s.", field());
    }
  }
}
