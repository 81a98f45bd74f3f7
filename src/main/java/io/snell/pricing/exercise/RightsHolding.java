package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.BacktestPricingJson;
import io.snell.api.ContractJson;
import io.snell.api.DatedMoveJson;
import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.policy.Decision;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.policy.Move;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.product.rights.RightsStates;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import io.snell.request.schedule.Schedule;
import java.util.List;
import java.util.Optional;

/** A position that is a number of rights left. */
record RightsHolding(RightsStates states, Contract contract, Schedule schedule) implements Holding {
  @Override
  public String field() {
    return "rightsLeft";
  }

  @Override
  public void check(DecisionRequestJson question, Faults faults) {
    refuseUnlessOwn("cyclesUsed", question.cyclesUsed() != null, faults);
    refuseUnlessOwn("cyclesUsedToday", question.cyclesUsedToday() != null, faults);
    Rights rights = states.rights();
    int left = rightsLeft(question);
    if (left > rights.total()) {
      faults.add(
          "/rightsLeft", "Is %s, but the contract has only %s rights.", left, rights.total());
    }
    if (question.blockedDates() > rights.refraction()) {
      faults.add(
          "/blockedDates",
          "Is %s, but the contract's refraction is %s.",
          question.blockedDates(),
          rights.refraction());
    }
  }

  private int rightsLeft(DecisionRequestJson question) {
    return requireNonNullElse(question.rightsLeft(), states.rights().total());
  }

  @Override
  public double position(
      int date, DecisionRequestJson question, Faults faults, List<String> warnings) {
    int state = states.stateOf(date, rightsLeft(question), question.blockedDates());
    if (state == RightsStates.FORBIDDEN) {
      faults.add(
          "/rightsLeft", "With this many rights unused, the hard minimum can no longer be met.");
    }
    return state;
  }

  @Override
  public double position(int date, Held held) {
    return states.stateOf(date, (int) held.amount(), held.blockedDates());
  }

  @Override
  public Held held(DecisionRequestJson question) {
    return new Held(rightsLeft(question), question.blockedDates(), new double[0]);
  }

  @Override
  public Held after(Held before, Move move) {
    int blocked =
        move.amount() > 0 ? states.rights().refraction() : Math.max(before.blockedDates() - 1, 0);
    return new Held(before.amount() - move.amount(), blocked, before.left());
  }

  @Override
  public Optional<PricingRequestJson> resumed(PricingRequestJson request, Held held) {
    int left = (int) held.amount();
    ContractJson rest =
        requireNonNull(request.contract()).toBuilder()
            .rights(left)
            .minRights(states.rights().owed(left))
            .build();
    return left == 0 ? Optional.empty() : Optional.of(request.toBuilder().contract(rest).build());
  }

  @Override
  public void write(DatedMoveJson.Builder row, Move move, Held after) {
    double volume = volume(move.amount());
    row.volume(volume).power(schedule.power(volume)).rightsLeft((int) after.amount());
  }

  @Override
  public void write(BacktestPricingJson.Builder row, Held held) {
    row.rightsLeft((int) held.amount());
  }

  @Override
  public void write(
      DecisionJson.Builder answer, DecisionRequestJson question, Decision.Choice best) {
    answer.rightsLeft(rightsLeft(question)).power(schedule.power(volume(best.amount())));
  }

  @Override
  public void write(
      PolicyDateJson.Builder entry, int date, StoredProfile profile, KnownPrices.Plan intrinsic) {
    entry.expectedVolume(Numbers.tidy(volume(profile.expectedRights()[date])));
  }

  @Override
  public Chart chart(Asked asked) {
    if (!asked.levels().isEmpty() || !asked.starts().isEmpty()) {
      throw Refusal.parameter(
          asked.levels().isEmpty() ? "startsLeft" : "levels",
          "This job has rights, so ask by rightsLeft.");
    }
    return new RightsChart(states, asked.rights());
  }

  @Override
  public Payoff payoff() {
    return contract.payoff();
  }

  @Override
  public double volume(double amount) {
    return amount * contract.quantity();
  }

  @Override
  public int exercises(double amount) {
    return (int) amount;
  }

  @Override
  public String action(double amount) {
    return "exercise";
  }
}
