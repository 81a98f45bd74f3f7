package io.snell.pricing.backtest;

import io.snell.api.BacktestReportJson;
import io.snell.api.BacktestResultJson;
import io.snell.api.DatedMoveJson;
import io.snell.engine.Execution;
import io.snell.engine.estimate.Refit;
import io.snell.engine.fit.Resolution;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.policy.PolicyForecast;
import io.snell.engine.problem.Problem;
import io.snell.pricing.exercise.Outlooks;
import io.snell.request.schedule.Schedule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A back-test that has run.
 *
 * @param warnings what to know before using its figures
 */
public record Backtest(BacktestReportJson report, List<String> warnings) {
  /** Amounts that differ by less than this share are the same. */
  private static final double ROUNDING = 1e-9;

  /**
   * Runs on from the first pricing.
   *
   * @param problem the one that was priced, with all its forwards
   * @param resolution that of the first fit, which the later ones take over
   */
  public static Backtest run(
      BacktestInput input,
      Problem problem,
      KnownPrices.Plan intrinsic,
      Refit fit,
      Resolution resolution,
      PolicyForecast forecast,
      Execution execution) {
    execution.monitor().progress(0, "back-testing");
    Pricing first = new Pricing(input.job, problem, () -> intrinsic, fit, 0, input);
    PolicyRun run = new PolicyRun(input, first, resolution, execution);
    double left = run.run();
    int end = run.rows.size();
    SimpleRuns simple = new SimpleRuns(input, first, end);
    SimpleRuns.Earned fixed = simple.intrinsicSchedule();
    SimpleRuns.Earned rolling = input.hasCurves() ? simple.rollingIntrinsic(execution) : null;
    SimpleRuns.Earned best = simple.hindsight();
    List<DatedMoveJson> dates =
        IntStream.range(0, end)
            .mapToObj(
                date ->
                    run.rows
                        .get(date)
                        .hedges(run.book.cash[date])
                        .intrinsicSchedule(fixed.cash()[date])
                        .rollingIntrinsic(rolling == null ? null : rolling.cash()[date])
                        .hindsight(best.cash()[date])
                        .build())
            .toList();
    double policy = dates.stream().mapToDouble(DatedMoveJson::cash).sum();
    double hedges = Arrays.stream(run.book.cash).sum();
    Schedule schedule = input.job.schedule();
    BacktestResultJson totals =
        BacktestResultJson.builder()
            .lastDate(schedule.name(end - 1))
            .policy(policy)
            .hedges(hedges)
            .remainingValue(end < schedule.size() ? left : null)
            .total(policy + hedges + left)
            .intrinsicSchedule(fixed.total())
            .rollingIntrinsic(rolling == null ? null : rolling.total())
            .hindsight(best.total())
            .forecast(Outlooks.distribution(forecast.cashWithoutHedge().reference()))
            .percentile(shareBelow(forecast.referenceSample(), policy + left))
            .build();
    return new Backtest(
        BacktestReportJson.builder()
            .totals(totals)
            .dates(dates)
            .pricings(run.pricings)
            .currency(input.job.request().currency())
            .unit(input.job.request().unit())
            .build(),
        warnings(input, totals, end));
  }

  /** Ties count half, as when an option earns nothing. */
  private static double shareBelow(double[] sample, double outcome) {
    double rounding = ROUNDING * Math.abs(outcome);
    return Arrays.stream(sample)
        .map(cash -> cash < outcome - rounding ? 1 : cash > outcome + rounding ? 0 : 0.5)
        .average()
        .orElseThrow();
  }

  private static List<String> warnings(BacktestInput input, BacktestResultJson totals, int end) {
    List<String> warnings = input.notes();
    if (totals.remainingValue() != null) {
      warnings.add(
          "It ends on %s, because %s. What is left is valued by the fit."
              .formatted(
                  totals.lastDate(),
                  end < input.prices.dates()
                      ? "the time for pricing again ran out"
                      : "the prices do"));
    }
    double behind = totals.intrinsicSchedule() - (totals.total() - totals.hedges());
    if (behind > ROUNDING * Math.abs(totals.intrinsicSchedule())) {
      warnings.add(
          "The policy earned %s less than the fixed intrinsic schedule, both without forwards."
              .formatted(new BigDecimal(behind).round(new MathContext(3)).toPlainString()));
    }
    return warnings.stream().map(warning -> "Back-test: " + warning).toList();
  }
}
