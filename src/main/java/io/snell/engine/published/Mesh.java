package io.snell.engine.published;

import io.snell.engine.math.Matrices;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.Scale;
import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Basis;
import io.snell.engine.regression.Block;
import io.snell.engine.regression.Coordinate;
import java.util.ArrayList;
import java.util.List;

/**
 * The hat functions of one price, or all products of the hats of two. Each function peaks at one
 * node; nodes are numbered with the last price varying fastest.
 */
record Mesh(List<Knots> axes) {

  int nodes() {
    return axes.stream().mapToInt(Knots::size).reduce(1, Math::multiplyExact);
  }

  /** Returns how far the node's number moves when the first price moves by one knot. */
  int stride() {
    return axes.size() == 1 ? 1 : axes.get(1).size();
  }

  /** Describes the same functions in terms of the factors. */
  Basis basis(FactorModel model, double[] levels) {
    List<Coordinate> prices = new ArrayList<>();
    List<Axis> hats = new ArrayList<>();
    for (int asset = 0; asset < axes.size(); asset++) {
      double[] exposure = model.exposure()[asset];
      prices.add(
          model.scale() == Scale.LOG
              ? new Coordinate.Exponential(exposure, levels[asset])
              : new Coordinate.Linear(exposure, levels[asset]));
      hats.add(new Axis.Hats(Matrices.identity(axes.size())[asset], axes.get(asset).values()));
    }
    return new Basis(prices, List.of(new Block(hats)));
  }
}
