package io.snell.reference;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** What the holder may do. On each date the holder is at one of some numbered positions. */
interface Terms {

  /**
   * One choice. It pays units × the date's reward + cash, in today's money, and ends a share of the
   * way from the next date's position {@code next} to the one after it.
   */
  record Move(double units, double cash, int next, double share) {}

  /**
   * Returns the number of positions before a date's move; after the last date, those at the end.
   */
  int positions(int date);

  int start();

  /** Returns the moves that leave the terms within reach; a position without any is never held. */
  List<Move> moves(int date, int position);

  /** Returns the reward of one unit on a date, as a function of the price. */
  DoubleUnaryOperator reward(int date);

  /** Returns, in today's money, the worth of a position at the end. */
  double endValue(int position, double lastPrice);

  /** Returns a contract's payoff on each date, as a function of the price. */
  static List<DoubleUnaryOperator> payoffs(JsonNode payoff, Timeline timeline) {
    QuotedCurve curve = new QuotedCurve(payoff.path("strikeCurve"));
    return IntStream.range(0, timeline.dates())
        .mapToObj(
            date ->
                payoff(
                    payoff,
                    payoff.has("strikeCurve")
                        ? curve.at(timeline.clock(date))
                        : payoff
                            .path("strikes")
                            .path(date)
                            .asDouble(payoff.path("strike").asDouble(0))))
        .toList();
  }

  private static DoubleUnaryOperator payoff(JsonNode payoff, double strike) {
    return switch (payoff.get("type").asString()) {
      case "call" -> price -> Math.max(price - strike, 0);
      case "put" -> price -> Math.max(strike - price, 0);
      case "straddle" -> price -> Math.abs(price - strike);
      case "forward" -> price -> price - strike;
      default -> lines(payoff.get("points"), "price", "value");
    };
  }

  /** Returns the straight lines through two or more rising points, extended at both ends. */
  static DoubleUnaryOperator lines(JsonNode points, String argument, String value) {
    double[] x = points.valueStream().mapToDouble(p -> p.get(argument).asDouble()).toArray();
    double[] y = points.valueStream().mapToDouble(p -> p.get(value).asDouble()).toArray();
    return at -> {
      int i = Nodes.cell(x, at);
      return y[i] + (y[i + 1] - y[i]) * (at - x[i]) / (x[i + 1] - x[i]);
    };
  }
}
