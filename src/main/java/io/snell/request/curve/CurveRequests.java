package io.snell.request.curve;

import io.snell.api.CurveRequestJson;
import io.snell.api.CurveStepJson;
import io.snell.api.ResolvedCurveJson;
import io.snell.request.input.Faults;
import io.snell.request.time.LocalTimes;
import java.math.BigDecimal;
import java.math.MathContext;

/** Shows how quotes are read, apart from any request to price. */
public final class CurveRequests {
  /** Hides the noise of solving for a price, and keeps every digit of a quote. */
  private static final MathContext SHOWN = new MathContext(12);

  private CurveRequests() {}

  /** Records every fault of a request that may be partly unreadable. */
  public static void check(CurveRequestJson request, Faults faults) {
    if (faults.sound("/timeZone")) {
      CurveChecks.check(request.points(), LocalTimes.zone(request.timeZone()), "/points", faults);
    }
  }

  /** Answers a request that has no faults. */
  public static ResolvedCurveJson resolve(CurveRequestJson request) {
    Curve curve = Curve.of(request.points(), LocalTimes.zone(request.timeZone()));
    return new ResolvedCurveJson(
        curve.steps().stream().map(CurveRequests::step).toList(), CurveWarnings.about(curve));
  }

  private static CurveStepJson step(Curve.Segment step) {
    return CurveStepJson.builder()
        .from(LocalTimes.writeBriefly(step.from()))
        .until(step.until() == null ? null : LocalTimes.writeBriefly(step.until()))
        .price(BigDecimal.valueOf(step.price()).round(SHOWN).doubleValue())
        .point(step.quote().point())
        .period(step.quote().period())
        .build();
  }
}
