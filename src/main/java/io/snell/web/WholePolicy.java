package io.snell.web;

import io.snell.api.PolicyDateJson;
import io.snell.api.PolicyJson;
import io.snell.pricing.exercise.DateWindow;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** The dates of a policy of any length, drawn a part at a time as they are written to a file. */
final class WholePolicy extends AbstractList<PolicyDateJson> {
  private static final int PART = 2_000;

  private final DateWindow whole;
  private final Function<DateWindow, PolicyJson> draw;
  private List<PolicyDateJson> part = List.of();
  private int startOfPart;

  private WholePolicy(DateWindow whole, Function<DateWindow, PolicyJson> draw) {
    this.whole = whole;
    this.draw = draw;
  }

  /** Draws the first part at once, so that a fault in it still gets an answer of its own. */
  static PolicyJson of(DateWindow whole, Function<DateWindow, PolicyJson> draw) {
    WholePolicy dates = new WholePolicy(whole, draw);
    return dates.drawFrom(0).toBuilder().dates(dates).build();
  }

  private PolicyJson drawFrom(int place) {
    long first = whole.first() + (long) place * whole.stride();
    long last = Math.min(whole.last(), first + (PART - 1L) * whole.stride());
    PolicyJson drawn = draw.apply(new DateWindow((int) first, (int) last, whole.stride()));
    part = drawn.dates();
    startOfPart = place;
    return drawn;
  }

  @Override
  public PolicyDateJson get(int place) {
    if (place < startOfPart || place >= startOfPart + part.size()) {
      drawFrom(place);
    }
    return part.get(place - startOfPart);
  }

  @Override
  public int size() {
    return (whole.last() - whole.first()) / whole.stride() + 1;
  }
}
