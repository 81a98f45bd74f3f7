package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.BacktestPricingJson;
import io.snell.api.ContractStateJson;
import io.snell.api.DatedMoveJson;
import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.PlantConditionJson;
import io.snell.api.PlantJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.control.ContractState;
import io.snell.engine.policy.Decision;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.policy.Move;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.plant.PlantStates;
import io.snell.engine.product.plant.PlantTerms;
import io.snell.engine.product.plant.PlantTerms.Condition;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A position that is a plant's condition, and its starts left. */
record PlantHolding(PlantStates states) implements Holding {
  private PlantTerms terms() {
    return states.terms();
  }

  @Override
  public String field() {
    return "running";
  }

  @Override
  public void check(DecisionRequestJson question, Faults faults) {
    refuseUnlessOwn("blockedDates", question.blockedDates() != 0, faults);
    refuseUnlessOwn("cyclesUsed", question.cyclesUsed() != null, faults);
    refuseUnlessOwn("cyclesUsedToday", question.cyclesUsedToday() != null, faults);
    if (question.hours() != null && question.running() == null) {
      faults.add("/running", "Is required with hours, to say whether those were spent running.");
    }
    Integer left = question.startsLeft();
    Integer most = terms().maxStarts();
    if (left != null && most == null) {
      faults.add("/startsLeft", "Does not apply, because this plant has no maxStarts.");
    } else if (left != null && most != null && left > most) {
      faults.add("/startsLeft", "Is %s, which is more than maxStarts, %s.", left, most);
    }
  }

  @Override
  public double position(
      int date, DecisionRequestJson question, Faults faults, List<String> warnings) {
    Held held = held(question);
    if (date > 0 && question.running() == null) {
      warnings.add(
          "No running was given, so the request's was taken, though this is a later date.");
    } else if (!states.conditions().isExact(date, condition(held))) {
      warnings.add("The hours were rounded down to a whole number of dates, and to at least one.");
    }
    if (date > 0 && question.startsLeft() == null && terms().maxStarts() != null) {
      warnings.add("No startsLeft was given, so the earlier dates count as having used none.");
    }
    return position(date, held);
  }

  @Override
  public Held held(DecisionRequestJson question) {
    Boolean running = question.running();
    Condition condition =
        running == null
            ? terms().initial()
            : new Condition(
                running, requireNonNullElse(question.hours(), Double.POSITIVE_INFINITY));
    return held(
        condition,
        requireNonNullElse(question.startsLeft(), requireNonNullElse(terms().maxStarts(), 0)));
  }

  private Held held(Condition condition, double starts) {
    double[] left = states.rationing().isNone() ? new double[0] : new double[] {starts};
    return new Held(starts, 0, left, condition);
  }

  private static Condition condition(Held held) {
    return requireNonNull(held.condition());
  }

  private @Nullable Integer startsLeft(Held held) {
    return terms().maxStarts() == null ? null : (int) held.amount();
  }

  @Override
  public double position(int date, Held held) {
    return states.state(states.conditions().numberOf(date, condition(held)), (int) held.amount());
  }

  @Override
  public Held after(Held before, Move move) {
    return held(
        states.conditions().after(condition(before), move.amount() > 0),
        Math.max(before.amount() - move.use(), 0));
  }

  @Override
  public Optional<PricingRequestJson> resumed(PricingRequestJson request, Held held) {
    Condition now = condition(held);
    PlantConditionJson initial =
        PlantConditionJson.builder()
            .running(now.running())
            .hours(Double.isFinite(now.hours()) ? now.hours() : null)
            .build();
    PlantJson rest =
        requireNonNull(request.plant()).toBuilder()
            .initial(initial)
            .maxStarts(startsLeft(held))
            .build();
    return Optional.of(request.toBuilder().plant(rest).build());
  }

  @Override
  public void write(DatedMoveJson.Builder row, Move move, Held after) {
    row.volume(volume(move.amount()))
        .power(move.amount())
        .fuel(fuel(move.amount(), move.leg()))
        .start(move.use() > 0)
        .startsLeft(startsLeft(after));
  }

  private double fuel(double power, int leg) {
    return power > 0 ? Numbers.tidy(terms().fuel(leg)) : 0;
  }

  @Override
  public void write(BacktestPricingJson.Builder row, Held held) {
    row.running(condition(held).running()).startsLeft(startsLeft(held));
  }

  @Override
  public void write(
      DecisionJson.Builder answer, DecisionRequestJson question, Decision.Choice best) {
    boolean runs = best.amount() > 0;
    if (runs != condition(held(question)).running()) {
      answer.action(runs ? "start" : "stop");
    }
    answer.rightsLeft(0).power(best.amount()).fuel(fuel(best.amount(), best.leg()));
  }

  @Override
  public void write(
      PolicyDateJson.Builder entry, int date, StoredProfile profile, KnownPrices.Plan intrinsic) {
    entry.expectedVolume(volume(requireNonNull(profile.forecast()).expectedMoves()[date]));
  }

  @Override
  public Chart chart(Asked asked) {
    if (!asked.rights().isEmpty() || !asked.levels().isEmpty()) {
      throw Refusal.parameter(
          asked.rights().isEmpty() ? "levels" : "rightsLeft", "Does not apply to a plant.");
    }
    return new DispatchChart(states, asked.starts());
  }

  @Override
  public ContractStateJson describe(int date, ContractState state) {
    Condition condition = states.conditions().at(date, state.blockedDates());
    return ContractStateJson.builder()
        .rightsLeft(state.rightsLeft())
        .blockedDates(0)
        .running(condition.running())
        .hours(condition.hours())
        .build();
  }

  @Override
  public Payoff payoff() {
    return new Payoff.Struck(Payoff.Shape.FORWARD, new double[] {terms().variableCost()});
  }

  @Override
  public double volume(double amount) {
    return Numbers.tidy(amount * terms().hoursPerDate());
  }

  @Override
  public int exercises(double amount) {
    return amount > 0 ? 1 : 0;
  }

  @Override
  public String action(double amount) {
    return "run";
  }
}
