package io.snell.engine.adaptive.martingale;

import io.snell.engine.contract.ContractState;
import io.snell.engine.contract.VolumeChoices;
import io.snell.engine.regression.Basis;
import io.snell.engine.regression.FitStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns a fit's tables into the plain steps that are stored. */
public final class FitExport {
  /** A fit with more coefficients than this keeps only the first step of each period. */
  private static final long FULL_LIMIT = 250_000;

  private FitExport() {}

  /** One step's basis over the factors at its start, and its value's coefficients by component. */
  public record StepTable(Basis basis, IntFunction<float[]> value) {}

  /** Supplies the table of a step in the period that ends on a date. */
  @FunctionalInterface
  public interface Source {
    StepTable at(int date, int step);
  }

  /** Returns whether a fit with so many basis functions is small enough to keep every step. */
  public static boolean isSmall(Setting setting, List<Period> periods, long functions) {
    return !setting.exercise().hasLevels()
        && IntStream.range(0, periods.size())
                .mapToLong(
                    date ->
                        functions * periods.get(date).steps().size() * setting.feasibleCount(date))
                .sum()
            <= FULL_LIMIT;
  }

  public static List<FitStep> steps(Setting setting, Fit fit, boolean everyStep, Source source) {
    List<FitStep> result = new ArrayList<>();
    Map<Integer, ContractState> described = new HashMap<>();
    for (int date = 0; date < setting.dates(); date++) {
      List<Step> steps = fit.periods().get(date).steps();
      if (steps.isEmpty()) {
        continue;
      }
      int[] held = fit.choices().nodes(date);
      List<ContractState> states = List.of();
      double[] levels = {};
      if (fit.choices() instanceof VolumeChoices volumes) {
        levels = volumes.levels(date);
      } else {
        states =
            Arrays.stream(held)
                .mapToObj(state -> described.computeIfAbsent(state, setting.states()::describe))
                .toList();
      }
      Loadings loadings = fit.loadings(date);
      int[] components = loadings == null ? held : IntStream.range(0, loadings.rank()).toArray();
      float[][] weights =
          loadings == null
              ? new float[0][]
              : Arrays.stream(held).mapToObj(loadings::of).toArray(float[][]::new);
      for (int i = 0; i < (everyStep ? steps.size() : 1); i++) {
        StepTable table = source.at(date, i);
        float[][] value = Arrays.stream(components).mapToObj(table.value()).toArray(float[][]::new);
        result.add(
            new FitStep(
                setting.contract().periodStart(date) + (steps.get(0).from() - steps.get(i).from()),
                steps.get(i).length(),
                i == 0 && date > 0 ? date - 1 : FitStep.NO_DATE,
                table.basis(),
                states,
                levels,
                weights,
                List.of(new FitStep.Term(FitStep.VALUE, value))));
      }
    }
    return result;
  }
}
