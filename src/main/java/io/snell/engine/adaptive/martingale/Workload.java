package io.snell.engine.adaptive.martingale;

import io.snell.engine.contract.DualRecursion;
import io.snell.engine.contract.Rights;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A problem's dates grouped by their {@link Stretch}, so that sizes are quick to add up. */
public final class Workload {
  /**
   * The dates that end one kind of stretch.
   *
   * @param states the mean number of contract states to fit; 0 if there are levels
   * @param reached about the mean number that a policy can have reached
   */
  private record Group(Stretch stretch, int dates, double states, double reached) {}

  /**
   * The sizes of one group at a resolution.
   *
   * @param steps in each period
   * @param nodes to fit on each date
   * @param hedged the nodes whose martingales the upper bound needs
   * @param tried the moves that the dual recursion tries on each date
   */
  public record GroupSizes(int dates, int steps, double nodes, double hedged, double tried) {}

  /** A dual's cell has about this many bends to check, beside the moves of its node. */
  private static final double BENDS = 5;

  private final Setting setting;
  private final List<Group> groups;
  private final double averageLength;

  public Workload(Setting setting) {
    this.setting = setting;
    averageLength = Period.averageLength(setting);
    Map<Stretch, double[]> sums = new LinkedHashMap<>();
    for (int date = 0; date < setting.dates(); date++) {
      double[] sum = sums.computeIfAbsent(setting.stretches().get(date), unused -> new double[3]);
      sum[0]++;
      if (setting.contract().terms() instanceof Rights rights) {
        double reachedPerDate = rights.maxPerDate() * (rights.refraction() > 0 ? 2.0 : 1.0);
        sum[1] += setting.feasibleCount(date);
        sum[2] += Math.min(setting.feasibleCount(date), 1 + date * reachedPerDate);
      }
    }
    groups =
        sums.entrySet().stream()
            .map(
                entry -> {
                  double[] sum = entry.getValue();
                  return new Group(entry.getKey(), (int) sum[0], sum[1] / sum[0], sum[2] / sum[0]);
                })
            .toList();
  }

  public List<GroupSizes> at(Resolution resolution) {
    boolean levels = setting.exercise().hasLevels();
    double nodes = levels ? setting.exercise().layout(resolution.levelCells()).nodes() : 0;
    double finer = levels ? setting.exercise().layout(resolution.dualCells()).nodes() : 0;
    double listed = setting.moves(resolution.dualCells());
    double moves = levels ? Math.min(listed, DualRecursion.FEW_MOVES) + BENDS : listed;
    return groups.stream()
        .map(
            group ->
                new GroupSizes(
                    group.dates(),
                    Period.stepCount(setting, group.stretch(), averageLength, resolution.steps()),
                    levels ? nodes : group.states(),
                    levels ? nodes : group.reached(),
                    (levels ? finer : group.reached()) * moves))
        .toList();
  }
}
