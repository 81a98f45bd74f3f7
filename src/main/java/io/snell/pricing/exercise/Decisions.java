package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.ChoiceJson;
import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.engine.control.Rationing;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.policy.Decision;
import io.snell.request.Resolved;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Says what to exercise, take, inject or withdraw in one situation. */
public final class Decisions {
  private Decisions() {}

  /**
   * Answers a question, given the fit's warnings and a way to read the step that starts on a date.
   */
  public static DecisionJson decide(
      DecisionRequestJson question,
      StoredPolicy opened,
      List<String> ofFit,
      IntFunction<Optional<FitStep>> stepOn) {
    Resolved job = opened.resolved();
    Situation now = Situation.of(question, opened);
    Holding holding = opened.holding();
    double[] left = holding.held(question).left();
    Rationing steered =
        opened.policy().steerThrough(now.date(), now.date(), now.position(), left, stepOn);
    Decision decision =
        opened
            .policy()
            .on(now.date(), stepOn.apply(now.date()).orElse(null), steered, left)
            .decide(now.position(), now.factors());
    double time = job.schedule().times()[now.date()];
    double[] prices =
        now.factors().prices().length > 0
            ? now.factors().prices()
            : job.problem().market().pricesAt(time, now.factors().mean());
    double price = Numbers.tidy(opened.price(prices));
    Double spread = opened.spread(prices);
    if (!Double.isFinite(
        price + decision.choices().stream().mapToDouble(c -> c.cash() + c.continuation()).sum())) {
      throw Refusal.field(
          question.factors() == null ? "/price" : "/factors",
          "Is too far from the fitted range to have a value. Check the units.");
    }

    boolean hasSpikes =
        job.problem().market() instanceof MeanReverting model && !model.spikes().isEmpty();
    double amount = decision.best().amount();
    DecisionJson.Builder answer =
        DecisionJson.builder()
            .dateIndex(now.date())
            .time(time)
            .date(job.schedule().date(now.date()))
            .dateTime(job.schedule().localTime(now.date()))
            .price(price)
            .spread(spread)
            .action(amount == 0 ? "hold" : holding.action(amount))
            .exercise(holding.exercises(amount))
            .volume(holding.volume(amount))
            .payoff(holding.payoff().value(now.date(), requireNonNullElse(spread, price)))
            .choices(decision.choices().stream().map(choice -> choice(choice, holding)).toList())
            .factors(Numbers.list(now.factors().mean()))
            .spikeProbability(hasSpikes && now.inferred() ? now.factors().spikeChance() : null)
            .side(job.request().side())
            .currency(job.request().currency())
            .unit(job.request().unit())
            .inRange(decision.marketInRange() && decision.levelInRange())
            .warnings(warnings(ofFit, now, decision));
    holding.write(answer, question, decision.best());
    return answer.build();
  }

  private static ChoiceJson choice(Decision.Choice choice, Holding holding) {
    return ChoiceJson.builder()
        .exercise(holding.exercises(choice.amount()))
        .volume(holding.volume(choice.amount()))
        .cash(choice.cash() + 0.0) // The sum turns -0.0 into 0.0.
        .continuation(choice.continuation())
        .value(choice.cash() + choice.continuation())
        .build();
  }

  private static List<String> warnings(List<String> ofFit, Situation now, Decision decision) {
    List<String> warnings = new ArrayList<>(ofFit);
    if (!decision.marketInRange()) {
      warnings.add(
          "The market is outside the fitted range, so the values are extrapolated. Price the contract again from today's market.");
    }
    if (!decision.levelInRange()) {
      warnings.add(
          "This level is far from any that the request could reach by this date, so the values are extrapolated. Price the contract again from it.");
    }
    warnings.addAll(now.warnings());
    return warnings;
  }
}
