package io.snell.engine.product.plant;

import io.snell.engine.product.plant.PlantTerms.Condition;
import java.util.stream.IntStream;

/**
 * Numbers the conditions that a plant can be in: running for one date, for two, and so on up to
 * where that no longer matters; then off likewise. If the first condition is not a whole number of
 * dates old, it has the last number for as long as it lasts.
 */
public final class Conditions {
  private final PlantTerms terms;
  private final int up;
  private final int down;
  private final boolean oddStart;

  public Conditions(PlantTerms terms) {
    this.terms = terms;
    int starts = terms.starts().size();
    double coldest = starts > 1 ? terms.starts().get(starts - 1).afterHours() : 0;
    up = Math.max(terms.datesFor(terms.minUpHours()), 1);
    down = Math.max(terms.datesFor(Math.max(terms.minDownHours(), coldest)), 1);
    oddStart = !isWhole(terms.initial());
  }

  /** Returns their number, which can be more than an int holds. */
  public long count() {
    return (long) up + down + (oddStart ? 1 : 0);
  }

  private int longest(boolean running) {
    return running ? up : down;
  }

  private int wholeDates(Condition condition) {
    double dates = condition.hours() / terms.hoursPerDate() + PlantTerms.ROUNDING;
    return (int) Math.min(dates, longest(condition.running()));
  }

  /** Returns whether a condition has a number on every date. */
  private boolean isWhole(Condition condition) {
    int dates = wholeDates(condition);
    return dates == longest(condition.running())
        || (dates > 0 && dates == terms.datesFor(condition.hours()));
  }

  private boolean isStillAsAtFirst(int date, Condition condition) {
    Condition first = at(date, up + down);
    return oddStart
        && condition.running() == first.running()
        && Math.abs(condition.hours() - first.hours()) < 1e-6 * terms.hoursPerDate();
  }

  /** Returns whether a condition on the way to a date has a number without being rounded. */
  public boolean isExact(int date, Condition condition) {
    return isWhole(condition) || isStillAsAtFirst(date, condition);
  }

  /** Returns the number of a condition, whose hours are rounded down to one whole date or more. */
  public int numberOf(int date, Condition condition) {
    if (!isWhole(condition) && isStillAsAtFirst(date, condition)) {
      return up + down;
    }
    return (condition.running() ? 0 : up) + Math.max(wholeDates(condition), 1) - 1;
  }

  /** Returns what a number stands for on the way to a date. */
  public Condition at(int date, int number) {
    if (number == up + down) {
      Condition first = terms.initial();
      return new Condition(first.running(), first.hours() + date * terms.hoursPerDate());
    }
    return new Condition(
        number < up, (1 + (number < up ? number : number - up)) * terms.hoursPerDate());
  }

  /** Returns the condition after a date on which the plant runs, or does not. */
  public Condition after(Condition before, boolean runs) {
    return new Condition(
        runs, terms.hoursPerDate() + (runs == before.running() ? before.hours() : 0));
  }

  /** Returns whether the least time up, or down, is over. */
  public boolean maySwitch(Condition condition) {
    double least = condition.running() ? terms.minUpHours() : terms.minDownHours();
    return wholeDates(condition) >= terms.datesFor(least);
  }

  /** Returns a number from which the plant may stop, and then one for each kind of start. */
  public int[] switching() {
    int least = Math.max(terms.datesFor(terms.minDownHours()), 1);
    IntStream colder =
        terms.starts().stream().skip(1).mapToInt(start -> terms.datesFor(start.afterHours()));
    return IntStream.concat(
            IntStream.of(up - 1, up + least - 1),
            colder.map(dates -> up + Math.max(dates, least) - 1))
        .distinct()
        .toArray();
  }
}
