package io.snell.engine.adaptive.martingale;

import io.snell.engine.contract.ContractState;
import io.snell.engine.regression.Basis;
import io.snell.engine.regression.FitStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns a fit's tables into the plain steps that are stored. */
public final class FitExport {
  /** A fit with more coefficients than this keeps only the first step of each period. */
  private static final long FULL_LIMIT = 250_000;

  private FitExport() {}

  /** One step's basis over the factors at its start, and its value's coefficients by state. */
  public record Table(Basis basis, IntFunction<float[]> value) {}

  /** Supplies the table of a step in the period that ends on a date. */
  @FunctionalInterface
  public interface Source {
    Table at(int date, int step);
  }

  /** Returns whether a fit with so many basis functions is small enough to keep every step. */
  public static boolean isSmall(Setting setting, List<Period> periods, long functions) {
    return IntStream.range(0, periods.size())
            .mapToLong(
                date -> functions * periods.get(date).steps().size() * setting.feasibleCount(date))
            .sum()
        <= FULL_LIMIT;
  }

  public static List<FitStep> steps(
      Setting setting, List<Period> periods, boolean everyStep, Source source) {
    List<FitStep> result = new ArrayList<>();
    for (int date = 0; date < periods.size(); date++) {
      int[] held = setting.feasible(date);
      List<ContractState> states =
          Arrays.stream(held).mapToObj(setting.states()::describe).toList();
      List<Step> steps = periods.get(date).steps();
      for (int i = 0; i < (everyStep ? steps.size() : Math.min(steps.size(), 1)); i++) {
        Table table = source.at(date, i);
        List<FitStep.Term> terms =
            List.of(
                new FitStep.Term(
                    FitStep.VALUE,
                    Arrays.stream(held).mapToObj(table.value()).toArray(float[][]::new)));
        double time =
            setting.contract().periodStart(date) + (steps.get(0).from() - steps.get(i).from());
        int exerciseDate = i == 0 && date > 0 ? date - 1 : FitStep.NO_DATE;
        result.add(
            new FitStep(time, steps.get(i).length(), exerciseDate, table.basis(), states, terms));
      }
    }
    return result;
  }
}
