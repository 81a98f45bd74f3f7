package io.snell.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import tools.jackson.databind.JsonNode;

/** A contract with whole rights. A position is the rights left and the dates still blocked. */
final class RightsTerms implements Terms {
  private final JsonNode contract;
  private final Timeline timeline;
  private final Market market;
  private final List<DoubleUnaryOperator> payoffs;
  private final int rights;
  private final int maxPerDate;
  private final int refraction;
  private final double quantity;

  RightsTerms(JsonNode contract, Timeline timeline, Market market) {
    this.contract = contract;
    this.timeline = timeline;
    this.market = market;
    payoffs = Terms.payoffs(contract.get("payoff"), timeline);
    rights = contract.path("rights").asInt(1);
    maxPerDate = contract.path("maxPerDate").asInt(1);
    refraction = contract.path("refraction").asInt(0);
    quantity = contract.path("quantity").asDouble(1);
  }

  int position(int left, int blocked) {
    return left * (refraction + 1) + blocked;
  }

  @Override
  public int positions(int date) {
    return position(rights + 1, 0);
  }

  @Override
  public int start() {
    return position(rights, 0);
  }

  @Override
  public List<Move> moves(int date, int position) {
    int left = position / (refraction + 1);
    int blocked = position % (refraction + 1);
    List<Move> moves = new ArrayList<>();
    for (int used = 0; used <= (blocked > 0 ? 0 : Math.min(left, maxPerDate)); used++) {
      int blockedNext = used > 0 ? refraction : Math.max(blocked - 1, 0);
      int openDates = Math.max(timeline.dates() - date - 1 - blockedNext, 0);
      int usable = maxPerDate * ((openDates + refraction) / (refraction + 1));
      if (contract.has("shortfallPenalty") || owed(left - used) <= usable) {
        double units = used * quantity * market.settled(contract, date);
        moves.add(new Move(units, 0, position(left - used, blockedNext), 0));
      }
    }
    return moves;
  }

  @Override
  public DoubleUnaryOperator reward(int date) {
    return payoffs.get(date);
  }

  @Override
  public double endValue(int position, double lastPrice) {
    double penalty = quantity * contract.path("shortfallPenalty").asDouble(0);
    return -owed(position / (refraction + 1)) * penalty * market.discount(timeline.maturity());
  }

  private int owed(int left) {
    return Math.max(contract.path("minRights").asInt(0) - (rights - left), 0);
  }
}
