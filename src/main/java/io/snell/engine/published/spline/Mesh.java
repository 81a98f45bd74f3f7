package io.snell.engine.published.spline;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.market.Market;
import io.snell.engine.market.Scale;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.List;

/**
 * The basis of one step: a {@link Block} of the hat functions of one price or two, with the tables
 * that place many paths in it at once. Each function peaks at one node; nodes are numbered with the
 * last price varying fastest.
 */
public record Mesh(List<Knots> axes) {

  public int nodes() {
    return axes.get(0).size() * stride();
  }

  /** Returns how far the node's number moves when the first price moves by one knot. */
  int stride() {
    return axes.size() == 1 ? 1 : axes.get(1).size();
  }

  /** Describes the same functions in terms of the factors. */
  public Basis basis(Market market, double[] levels) {
    List<Coordinate> prices = new ArrayList<>();
    List<Axis> hats = new ArrayList<>();
    for (int asset = 0; asset < axes.size(); asset++) {
      hats.add(new Axis.Hats(Matrices.identity(axes.size())[asset], axes.get(asset).values()));
      double[] exposure = market.price(asset).weights();
      prices.add(
          market.price(asset).scale() == Scale.LOG
              ? new Coordinate.Exponential(exposure, levels[asset])
              : new Coordinate.Linear(exposure, levels[asset]));
    }
    return new Basis(prices, List.of(new Block(hats)));
  }
}
