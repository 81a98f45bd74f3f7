package io.snell.reference;

import io.snell.engine.policy.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A store with limits on its cycles, all of whose volumes are whole numbers. Some best policy then
 * moves whole units, so a position is the inventory and the units removed today and in all.
 */
final class CycleTerms implements Terms {
  private final JsonNode store;
  private final Timeline timeline;
  private final StoreTerms unlimited;
  private final int levels;

  /** How many counts of removed units there are; 1 where there is no limit. */
  private final int daily;

  private final int total;

  /** By date and position. */
  private final List<List<List<Move>>> moves = new ArrayList<>();

  CycleTerms(JsonNode store, Timeline timeline, Market market) {
    this.store = store;
    this.timeline = timeline;
    levels = store.get("capacity").asInt() + 1;
    unlimited = new StoreTerms(store, timeline, market, levels);
    daily = (int) Math.round(units(store, "maxCyclesPerDay")) + 1;
    total = (int) Math.round(units(store, "maxCycles") - units(store, "cyclesUsed")) + 1;
    for (int date = timeline.dates() - 1; date >= 0; date--) {
      List<List<Move>> byPosition = new ArrayList<>();
      for (int position = 0; position < positions(date); position++) {
        byPosition.add(list(date, position));
      }
      moves.add(0, byPosition);
    }
  }

  static boolean apply(JsonNode store) {
    return store.has("maxCycles") || store.has("maxCyclesPerDay");
  }

  static boolean cover(JsonNode store) {
    return Stream.of(
            store.path("capacity").asDouble(),
            store.path("inventory").asDouble(0),
            store.at("/injection/rate").asDouble(0.5),
            store.at("/withdrawal/rate").asDouble(0.5),
            store.path("loss").asDouble(0),
            units(store, "maxCyclesPerDay"),
            units(store, "maxCycles"),
            units(store, "cyclesUsed"))
        .allMatch(volume -> volume <= 30 && Math.abs(volume - Math.rint(volume)) < 1e-9);
  }

  private static double units(JsonNode store, String field) {
    return store.path(field).asDouble(0) * store.get("capacity").asDouble();
  }

  /** The later dates' moves are already listed. */
  private List<Move> list(int date, int position) {
    int level = position % levels;
    boolean last = date + 1 == timeline.dates();
    boolean sameDay = !last && timeline.day(date + 1).equals(timeline.day(date));
    List<Move> listed = new ArrayList<>();
    double lowest = Math.max(unlimited.floor(date), level + unlimited.leastMove(date, level));
    double highest = Math.min(unlimited.ceiling(date), level + unlimited.greatestMove(date, level));
    for (int closing = (int) lowest; closing <= highest; closing++) {
      int removed = Math.max(level - closing, 0);
      int today = store.has("maxCyclesPerDay") ? position / levels % daily + removed : 0;
      int inAll = store.has("maxCycles") ? position / levels / daily + removed : 0;
      int next = closing + levels * ((sameDay ? today : 0) + daily * inAll);
      if (today < daily && inAll < total && (last || !moves.get(0).get(next).isEmpty())) {
        Move move = unlimited.move(date, closing - level, next, 0);
        listed.add(new Move(move.units(), move.cash() - unlimited.holding(date, closing), next, 0));
      }
    }
    return listed;
  }

  @Override
  public int positions(int date) {
    return levels * daily * total;
  }

  @Override
  public int start() {
    return store.path("inventory").asInt(0);
  }

  @Override
  public List<Move> moves(int date, int position) {
    return moves.get(date).get(position);
  }

  @Override
  public DoubleUnaryOperator reward(int date) {
    return price -> price;
  }

  @Override
  public double endValue(int position, double lastPrice) {
    return unlimited.worthAtTheEnd(position % levels, lastPrice);
  }
}
