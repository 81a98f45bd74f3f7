package io.snell.request.fields;

import io.snell.api.CallPayoffJson;
import io.snell.api.CurvePointJson;
import io.snell.api.ForwardPayoffJson;
import io.snell.api.IndexJson;
import io.snell.api.PayoffJson;
import io.snell.api.PutPayoffJson;
import io.snell.api.StraddlePayoffJson;
import io.snell.api.UnderlyingJson;
import io.snell.engine.product.Payoff;
import io.snell.request.input.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The fields that the four payoffs with a strike share. */
public record StrikeFields(
    Payoff.Shape shape,
    @Nullable Double strike,
    @Nullable List<Double> strikes,
    @Nullable List<CurvePointJson> strikeCurve,
    @Nullable UnderlyingJson underlying,
    @Nullable IndexJson index) {
  public static StrikeFields of(PayoffJson payoff) {
    if (payoff instanceof CallPayoffJson p) {
      return new StrikeFields(
          Payoff.Shape.CALL, p.strike(), p.strikes(), p.strikeCurve(), p.underlying(), p.index());
    } else if (payoff instanceof PutPayoffJson p) {
      return new StrikeFields(
          Payoff.Shape.PUT, p.strike(), p.strikes(), p.strikeCurve(), p.underlying(), p.index());
    } else if (payoff instanceof StraddlePayoffJson p) {
      return new StrikeFields(
          Payoff.Shape.STRADDLE,
          p.strike(),
          p.strikes(),
          p.strikeCurve(),
          p.underlying(),
          p.index());
    }
    ForwardPayoffJson p = (ForwardPayoffJson) payoff;
    return new StrikeFields(
        Payoff.Shape.FORWARD, p.strike(), p.strikes(), p.strikeCurve(), p.underlying(), p.index());
  }

  /** Returns a payoff that has a strike with another index. */
  public static PayoffJson withIndex(PayoffJson payoff, IndexJson index) {
    ObjectNode fields = Json.MAPPER.valueToTree(payoff);
    return Json.MAPPER.treeToValue(
        fields.set("index", Json.MAPPER.valueToTree(index)), PayoffJson.class);
  }
}
