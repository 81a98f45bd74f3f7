package io.snell.engine.product.plant;

import io.snell.engine.control.Choices;
import io.snell.engine.control.ContractState;
import io.snell.engine.control.DualRecursion;
import io.snell.engine.control.Moves;
import io.snell.engine.control.RationedRecursion;
import io.snell.engine.control.Rationing;
import io.snell.engine.control.States;
import io.snell.engine.product.plant.PlantTerms.Condition;
import java.util.stream.IntStream;

/**
 * A plant's states: one of its {@link Conditions}, and the starts left if states count those. A
 * move's amount is its load, and a start uses 1 of any limit on use.
 */
public final class PlantStates extends States {
  private static final int LEAST_RANK = 5;

  private final PlantTerms terms;
  private final Conditions conditions;
  private final double[] discounts;
  private final Rationing rationing;
  private final boolean countsStarts;

  /** The states of one condition, one for each number of starts left. */
  private final int counts;

  private final ContractState[] described;

  /** Takes by date today's value of 1 that is due then. */
  PlantStates(PlantTerms terms, double[] discounts, Rationing rationing) {
    this(terms, discounts, rationing, described(new Conditions(terms), counts(terms, rationing)));
  }

  private PlantStates(
      PlantTerms terms, double[] discounts, Rationing rationing, ContractState[] described) {
    super(discounts.length, described.length, 1 + terms.loads().size());
    this.terms = terms;
    this.discounts = discounts;
    this.rationing = rationing;
    this.described = described;
    conditions = new Conditions(terms);
    countsStarts = terms.maxStarts() != null && rationing.isNone();
    counts = counts(terms, rationing);
  }

  private static int counts(PlantTerms terms, Rationing rationing) {
    Integer most = terms.maxStarts();
    return most != null && rationing.isNone() ? most + 1 : 1;
  }

  /** A fit stores a state as its starts left and the number of its condition. */
  private static ContractState[] described(Conditions conditions, int counts) {
    return IntStream.range(0, Math.toIntExact(conditions.count() * counts))
        .mapToObj(state -> new ContractState(state % counts, state / counts))
        .toArray(ContractState[]::new);
  }

  public PlantTerms terms() {
    return terms;
  }

  public Conditions conditions() {
    return conditions;
  }

  public boolean countsStarts() {
    return countsStarts;
  }

  /** Returns a state from its condition's number. The starts matter only if states count them. */
  public int state(int condition, int startsLeft) {
    return condition * counts + (countsStarts ? startsLeft : 0);
  }

  @Override
  public ContractState describe(int state) {
    return described[state];
  }

  @Override
  public int stateOf(int date, ContractState stored) {
    return state(stored.blockedDates(), stored.rightsLeft());
  }

  @Override
  public int initial() {
    return state(conditions.numberOf(0, terms.initial()), counts - 1);
  }

  @Override
  public void list(int date, double position, Moves moves) {
    list(date, (int) position, true, rationing.fee(date), moves);
  }

  @Override
  public void listWithin(int date, double position, double[] left, Moves moves) {
    list(date, (int) position, left.length == 0 || left[0] >= 1, 0, moves);
  }

  private void list(int date, int state, boolean startAllowed, double fee, Moves moves) {
    moves.clear();
    int left = described[state].rightsLeft();
    Condition now = conditions.at(date, described[state].blockedDates());
    boolean free = conditions.maySwitch(now);
    boolean available = terms.loads().get(0).power() <= terms.maxPower()[date];
    if (!now.running() || free || !available) {
      moves.add(0, 0, 0, 0, next(date, now, false, left));
    }
    boolean starts = !now.running();
    if (starts && !(free && startAllowed && (left > 0 || !countsStarts))) {
      return;
    }
    int next = next(date, now, true, starts ? left - 1 : left);
    int kind = starts ? terms.startAfter(now.hours()) : -1;
    for (int load = 0; load < terms.loads().size(); load++) {
      double power = terms.loads().get(load).power();
      if (power <= terms.maxPower()[date]) {
        int leg = terms.leg(load, kind);
        moves.add(power, leg, 1, -discounts[date] * terms.fees(leg) - (starts ? fee : 0), next);
        moves.uses(starts ? 1 : 0);
      }
    }
  }

  private int next(int date, Condition now, boolean runs, int startsLeft) {
    return date + 1 == dates()
        ? FINISHED
        : state(conditions.numberOf(date + 1, conditions.after(now, runs)), startsLeft);
  }

  @Override
  public Rationing rationing() {
    return rationing;
  }

  @Override
  public Choices with(Rationing other) {
    return rationing.isNone() ? this : new PlantStates(terms, discounts, other, described);
  }

  /** Slow factors move the worth of a start by as much as its average. */
  @Override
  public DualRecursion recursion(Choices coarse, int paths) {
    return rationing.isNone()
        ? new DualRecursion(this, paths)
        : new RationedRecursion(
            this, 1, false, fees -> new DualRecursion(with(fees), paths), paths);
  }

  @Override
  public Size size(double cells) {
    Size plain = super.size(cells);
    int copies = rationing.isNone() ? 1 : RationedRecursion.COPIES;
    return new Size(plain.nodes(), plain.moves(), copies * plain.dualMoves());
  }

  /**
   * A choice binds the plant only for the dates that its conditions count, unless starts are few.
   */
  @Override
  public Boundary boundary(double period, double life) {
    return new Boundary(
        0, terms.maxStarts() == null ? period * (double) conditions.count() : life / 2, true);
  }

  /** With fewer, the errors between running and off build up from date to date. */
  @Override
  public int leastRank() {
    return LEAST_RANK;
  }
}
