package io.snell.engine.control;

import java.util.List;
import java.util.function.Function;

/**
 * How a product's limits on use are dealt with. Its choices charge a fee for each unit, and the fit
 * is of those. A holder keeps count, pays no fee, and adds the {@link Worth} of what is left to the
 * fit's values. Any fees and any worth give true bounds.
 */
public record Rationing(List<Ration> rations) {
  public static final Rationing NONE = new Rationing(List.of());

  /**
   * One limit.
   *
   * @param fees by window, in today's money for each unit
   * @param marginals by window, about what one more unit is worth
   * @param average about what a unit is worth on average
   */
  public record Ration(
      UseLimit limit, double[] fees, double[] marginals, double average, Worth worth) {
    public static Ration of(UseLimit limit, double[] fees) {
      return new Ration(limit, fees, fees, 0, Worth.NONE);
    }

    public double fee(int date) {
      return fees[limit.windowOf()[date]];
    }

    /** Returns the fees on all that the windows from one on allow. */
    public double credit(int window) {
      double credit = 0;
      for (int later = window; later < fees.length; later++) {
        credit += fees[later] * limit.allowedIn(later);
      }
      return credit;
    }

    /** Returns what an amount that is left after a date's move adds to the fit's value. */
    public double after(int date, double closing, double left, double leg) {
      boolean renews = limit.starts(date + 1);
      if (worth.covers(date + 1)) {
        return worth.at(date + 1, closing, renews ? limit.most() : left, leg);
      }
      return (renews ? 0 : fee(date) * left) + credit(limit.windowOf()[date] + 1);
    }
  }

  public static Rationing free(List<UseLimit> limits) {
    return new Rationing(
        limits.stream().map(limit -> Ration.of(limit, new double[limit.windows()])).toList());
  }

  /** Returns the same limits with other fees, and no worth yet. */
  public Rationing charging(Function<Ration, double[]> fees) {
    return new Rationing(
        rations.stream().map(ration -> Ration.of(ration.limit(), fees.apply(ration))).toList());
  }

  /** Charges one limit its marginal values. Limits take turns, since together they overshoot. */
  public Rationing recharged(int round) {
    boolean daily = rations.get(round % rations.size()).limit().daily();
    return charging(each -> each.limit().daily() == daily ? each.marginals() : each.fees());
  }

  public boolean isNone() {
    return rations.isEmpty();
  }

  public double fee(int date) {
    double fee = 0;
    for (Ration ration : rations) {
      fee += ration.fee(date);
    }
    return fee;
  }

  /** Returns the fees on all that is allowed from today on. */
  public double credit() {
    return rations.stream().mapToDouble(ration -> ration.credit(0)).sum();
  }

  /** Returns by limit what is left today. */
  public double[] today() {
    return rations.stream().mapToDouble(ration -> ration.limit().first()).toArray();
  }

  /** Changes what is left before a date's move into what is left before the next. */
  public void spend(int date, double use, double[] left) {
    for (int k = 0; k < left.length; k++) {
      UseLimit limit = rations.get(k).limit();
      left[k] = limit.starts(date + 1) ? limit.most() : Math.max(left[k] - use, 0);
    }
  }

  /**
   * Returns what is added to the fit's value after a move, given what was left before it, and the
   * first leg or NaN.
   */
  public double worth(int date, double use, double closing, double[] left, double leg) {
    double worth = 0;
    for (int k = 0; k < left.length; k++) {
      worth += rations.get(k).after(date, closing, Math.max(left[k] - use, 0), leg);
    }
    return worth;
  }

  /** Returns a number that is the same for two values of the first leg if their worths are. */
  int state(int date, double leg) {
    int state = 0;
    for (Ration ration : rations) {
      state = Math.max(state, ration.worth().state(date + 1, leg));
    }
    return state;
  }

  /** Lists a holder's moves: those that keep the limits, with their true cash and that worth. */
  public void list(
      Choices choices, int date, double position, double[] left, double leg, Moves moves) {
    choices.listWithin(date, position, left, moves);
    for (int move = 0; move < moves.size() && !isNone(); move++) {
      moves.setWorth(move, worth(date, moves.use(move), moves.position(move), left, leg));
    }
  }
}
