package io.snell.engine.fit;

import io.snell.engine.control.Positions;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Stretch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A problem's dates grouped by their {@link Stretch}, so that sizes are quick to add up. */
public final class Workload {
  /**
   * The dates that end one kind of stretch.
   *
   * @param fitted the mean share of the nodes that is fitted
   * @param reached about the mean share that a policy can have reached
   */
  private record Group(Stretch stretch, int dates, double fitted, double reached) {}

  /**
   * The sizes of one group at a resolution.
   *
   * @param steps in each period
   * @param nodes to fit on each date
   * @param hedged the nodes whose martingales the upper bound needs
   * @param tried the moves that the dual recursion tries on each date
   */
  public record GroupSizes(int dates, int steps, double nodes, double hedged, double tried) {}

  private final PreparedProblem prepared;
  private final List<Group> groups = new ArrayList<>();
  private final double averageLength;

  public Workload(PreparedProblem prepared) {
    this.prepared = prepared;
    averageLength = Period.averageLength(prepared);
    Map<Stretch, double[]> sums = new LinkedHashMap<>();
    for (int date = 0; date < prepared.dates(); date++) {
      double[] sum = sums.computeIfAbsent(prepared.stretches().get(date), unused -> new double[3]);
      sum[0]++;
      sum[1] += prepared.fittedShares()[date];
      sum[2] += Math.min(prepared.fittedShares()[date], prepared.positions().reachedShare(date));
    }
    sums.forEach(
        (stretch, sum) ->
            groups.add(new Group(stretch, (int) sum[0], sum[1] / sum[0], sum[2] / sum[0])));
  }

  public List<GroupSizes> at(Resolution resolution) {
    double nodes = prepared.positions().size(resolution.levelCells()).nodes();
    Positions.Size dual = prepared.positions().size(resolution.dualCells());
    return groups.stream()
        .map(
            group ->
                new GroupSizes(
                    group.dates(),
                    Period.stepCount(prepared, group.stretch(), averageLength, resolution.steps()),
                    nodes * group.fitted(),
                    nodes * group.reached(),
                    dual.nodes() * group.reached() * dual.dualMoves()))
        .toList();
  }
}
