package io.snell.engine.product.plant;

import io.snell.engine.math.Checks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plant can do, and what that takes.
 *
 * @param loads by rising power
 * @param starts one or more, by rising hours off
 * @param maxPower by date
 */
public record PlantTerms(
    double hoursPerDate,
    List<Load> loads,
    double variableCost,
    double fuelCost,
    double emissions,
    List<Start> starts,
    double minUpHours,
    double minDownHours,
    @Nullable Integer maxStarts,
    Condition initial,
    double[] maxPower) {
  /** Hours that differ by less than this share of a date are the same. */
  static final double ROUNDING = 1e-9;

  /** An output, and the power that comes out for each unit of fuel that goes in. */
  public record Load(double power, double efficiency) {}

  /** What a start costs and burns after at least so many hours off. */
  public record Start(double afterHours, double cost, double fuel) {}

  /** Whether a plant runs, and for how many hours it has done so, or not. They may be infinite. */
  public record Condition(boolean running, double hours) {}

  public PlantTerms {
    Checks.positive("hours per date", hoursPerDate);
    Checks.that(!loads.isEmpty() && !starts.isEmpty(), "a plant needs a load and a start");
  }

  /** Returns the fewest whole dates that last so many hours. */
  public int datesFor(double hours) {
    return (int) Math.ceil(hours / hoursPerDate - ROUNDING);
  }

  /** Returns the place among the starts of the one after so many hours off. */
  public int startAfter(double hours) {
    int kind = 0;
    while (kind + 1 < starts.size()
        && starts.get(kind + 1).afterHours() <= hours + ROUNDING * hoursPerDate) {
      kind++;
    }
    return kind;
  }

  /** There is a leg for each load without a start, and then for each with each kind of start. */
  public int legs() {
    return loads.size() * (1 + starts.size());
  }

  int leg(int load, int start) {
    return (start + 1) * loads.size() + load;
  }

  public boolean isStart(int leg) {
    return leg >= loads.size();
  }

  public double energy(int leg) {
    return hoursPerDate * loads.get(leg % loads.size()).power();
  }

  public double fuel(int leg) {
    double ofStart = isStart(leg) ? starts.get(leg / loads.size() - 1).fuel() : 0;
    return energy(leg) / loads.get(leg % loads.size()).efficiency() + ofStart;
  }

  /** Returns what a leg's move pays beside its power and fuel. */
  double fees(int leg) {
    double ofStart = isStart(leg) ? starts.get(leg / loads.size() - 1).cost() : 0;
    return energy(leg) * variableCost + ofStart;
  }
}
