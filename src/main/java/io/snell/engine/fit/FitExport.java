package io.snell.engine.fit;

import io.snell.engine.control.Choices;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Step;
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

  /** One step's basis over the factors at its start, and its value's coefficients by component. */
  public record StepTable(Basis basis, IntFunction<float[]> value) {}

  /** Supplies the table of a step in the period that ends on a date. */
  @FunctionalInterface
  public interface Source {
    StepTable at(int date, int step);
  }

  /** Returns whether a fit with so many basis functions is small enough to keep every step. */
  public static boolean isSmall(PreparedProblem prepared, List<Period> periods, long functions) {
    double nodes = prepared.positions().size(1).nodes();
    return !prepared.positions().interpolates()
        && prepared.market().index().isEmpty()
        && IntStream.range(0, periods.size())
                .mapToDouble(
                    date ->
                        functions
                            * periods.get(date).steps().size()
                            * Math.rint(nodes * prepared.fittedShares()[date]))
                .sum()
            <= FULL_LIMIT;
  }

  public static List<FitStep> steps(
      PreparedProblem prepared, Fit fit, boolean everyStep, Source source) {
    List<FitStep> result = new ArrayList<>();
    for (int date = 0; date < prepared.dates(); date++) {
      List<Step> steps = fit.periods().get(date).steps();
      if (steps.isEmpty()) {
        continue;
      }
      int[] held = fit.choices().nodes(date);
      Choices.Rows rows = fit.choices().rows(date);
      Loadings loadings = fit.loadings(date);
      int[] components = loadings.isShared() ? IntStream.range(0, loadings.rank()).toArray() : held;
      float[][] weights =
          loadings.isShared()
              ? Arrays.stream(held).mapToObj(loadings::of).toArray(float[][]::new)
              : new float[0][];
      for (int i = 0; i < (everyStep ? steps.size() : 1); i++) {
        StepTable table = source.at(date, i);
        float[][] value = Arrays.stream(components).mapToObj(table.value()).toArray(float[][]::new);
        result.add(
            new FitStep(
                prepared.product().periodStart(date) + (steps.get(0).from() - steps.get(i).from()),
                steps.get(i).length(),
                i == 0 && date > 0 ? date - 1 : FitStep.NO_DATE,
                table.basis(),
                rows.states(),
                rows.levels(),
                weights,
                List.of(new FitStep.Term(FitStep.VALUE, value))));
      }
    }
    return result;
  }
}
