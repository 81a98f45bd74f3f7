package io.snell.pricing.exercise;

import io.snell.api.ChoiceJson;
import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.engine.Problem;
import io.snell.engine.contract.Contract;
import io.snell.engine.policy.Decision;
import io.snell.engine.policy.ExercisePolicy;
import io.snell.engine.regression.FitStep;
import io.snell.request.Numbers;
import io.snell.request.Resolved;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Says whether to exercise in one situation. */
public final class Decisions {
  private Decisions() {}

  /** Answers a question, given a way to read the step that starts on a date. */
  public static DecisionJson decide(
      DecisionRequestJson question, Opened opened, IntFunction<Optional<FitStep>> stepOn) {
    Resolved job = opened.resolved();
    Situation now = Situation.of(question, job);
    Contract contract = job.problem().contract();
    ExercisePolicy policy = opened.policy();
    if (!policy.isFeasible(now.date(), now.position())) {
      throw Refusal.field(
          "/rightsLeft", "With this many rights unused, the hard minimum can no longer be met.");
    }
    Decision decision =
        policy.decide(
            now.date(), stepOn.apply(now.date()).orElse(null), now.position(), now.factors());
    double price = price(job.problem(), now);
    if (!Double.isFinite(
        price + decision.choices().stream().mapToDouble(c -> c.cash() + c.continuation()).sum())) {
      throw Refusal.field(
          question.factors() == null ? "/price" : "/factors",
          "Is too far from the fitted range to have a value. Check the units.");
    }
    return DecisionJson.builder()
        .dateIndex(now.date())
        .time(contract.times()[now.date()])
        .date(job.schedule().date(now.date()))
        .price(price)
        .rightsLeft(now.position().rightsLeft())
        .exercise(decision.exercise())
        .volume(decision.exercise() * contract.quantity())
        .payoff(contract.payoff().value(now.date(), price))
        .choices(decision.choices().stream().map(Decisions::choice).toList())
        .inRange(decision.inRange())
        .warnings(warnings(now, decision))
        .build();
  }

  private static double price(Problem problem, Situation now) {
    double[] prices = problem.model().prices(problem.contract().times()[now.date()], now.factors());
    return Numbers.tidy(problem.contract().underlying().of(prices));
  }

  private static ChoiceJson choice(Decision.Choice choice) {
    return ChoiceJson.builder()
        .exercise(choice.exercise())
        .cash(choice.cash() + 0.0) // The sum turns -0.0 into 0.0.
        .continuation(choice.continuation())
        .value(choice.cash() + choice.continuation())
        .build();
  }

  private static List<String> warnings(Situation now, Decision decision) {
    List<String> warnings = new ArrayList<>();
    if (!decision.inRange()) {
      warnings.add(
          "The market is outside the fitted range, so the values are extrapolated. Price the contract again from today's market.");
    }
    if (now.guessed()) {
      warnings.add(
          "A price does not fix every factor of this model. Spikes were taken as absent, and the other factors as most likely; give factors to be exact.");
    }
    return warnings;
  }
}
