package io.snell.engine.adaptive.martingale;

import io.snell.engine.contract.ContractState;
import io.snell.engine.regression.Basis;
import io.snell.engine.regression.FitStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Turns a fit's tables into the plain steps that are stored. */
public final class FitExport {
  /** A fit with more coefficients than this keeps only the first step of each period. */
  public static final long FULL_LIMIT = 250_000;

  private FitExport() {}

  /** One step's basis over the factors at its start, and each term's coefficients by state. */
  public record Tables(Basis basis, Map<String, IntFunction<float[]>> terms) {}

  /** Supplies the tables of a step in the period that ends on a date. */
  @FunctionalInterface
  public interface Source {
    Tables at(int date, int step);
  }

  public static List<FitStep> steps(
      Setting setting, List<Period> periods, boolean everyStep, Source source) {
    List<FitStep> result = new ArrayList<>();
    for (int date = 0; date < periods.size(); date++) {
      int[] held = setting.feasible()[date];
      List<ContractState> states =
          Arrays.stream(held).mapToObj(setting.states()::describe).toList();
      List<Step> steps = periods.get(date).steps();
      for (int i = 0; i < (everyStep ? steps.size() : Math.min(steps.size(), 1)); i++) {
        Tables tables = source.at(date, i);
        List<FitStep.Term> terms = new ArrayList<>();
        new TreeMap<>(tables.terms())
            .forEach(
                (name, table) ->
                    terms.add(
                        new FitStep.Term(
                            name, Arrays.stream(held).mapToObj(table).toArray(float[][]::new))));
        double time =
            setting.contract().periodStart(date) + (steps.get(0).from() - steps.get(i).from());
        int exerciseDate = i == 0 && date > 0 ? date - 1 : FitStep.NO_DATE;
        result.add(
            new FitStep(time, steps.get(i).length(), exerciseDate, tables.basis(), states, terms));
      }
    }
    return result;
  }
}
