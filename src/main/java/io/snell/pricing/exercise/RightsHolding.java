package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.PolicyDateJson;
import io.snell.engine.policy.Decision;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.product.rights.RightsStates;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import java.util.List;

/** A position that is a number of rights left. */
record RightsHolding(RightsStates states, Contract contract) implements Holding {
  @Override
  public String field() {
    return "rightsLeft";
  }

  @Override
  public void check(DecisionRequestJson question, Faults faults) {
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
  public void write(
      DecisionJson.Builder answer, DecisionRequestJson question, Decision.Choice best) {
    answer.rightsLeft(rightsLeft(question));
  }

  @Override
  public void write(
      PolicyDateJson.Builder entry, int date, StoredProfile profile, Intrinsic intrinsic) {
    entry.expectedVolume(Numbers.tidy(volume(profile.expectedRights()[date])));
  }

  @Override
  public Chart chart(List<Integer> rights, List<Double> levels) {
    if (!levels.isEmpty()) {
      throw Refusal.parameter("levels", "This job has rights, so ask by rightsLeft.");
    }
    return new RightsChart(states, rights);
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
