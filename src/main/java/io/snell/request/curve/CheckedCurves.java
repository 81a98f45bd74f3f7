package io.snell.request.curve;

import io.snell.api.CurvePointJson;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/**
 * The curves that have passed their checks, for as long as their points are in use. The deals of a
 * book thus resolve a shared curve once. One with a shape or blocks depends on each deal's dates,
 * and is not kept.
 */
final class CheckedCurves {
  private static final Map<List<CurvePointJson>, Curve> BY_POINTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private CheckedCurves() {}

  static Optional<Curve> find(List<CurvePointJson> points, Shaping shaping) {
    return Optional.ofNullable(shaping.hasShape() ? null : BY_POINTS.get(points))
        .filter(curve -> curve.cuts().shaping.zone.equals(shaping.zone));
  }

  static Curve keep(List<CurvePointJson> points, Curve curve) {
    if (!curve.cuts().byHour) {
      BY_POINTS.put(points, curve);
    }
    return curve;
  }
}
