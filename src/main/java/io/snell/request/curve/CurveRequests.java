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
    if (Shaping.check(request.peakHours(), request.shape(), "", faults)
        && faults.sound("/timeZone")) {
      CurveChecks.check(request.points(), shaping(request), "/points", faults);
    }
  }

  /** Answers a request that has no faults. */
  public static ResolvedCurveJson resolve(CurveRequestJson request) {
    Curve curve = Curve.of(request.points(), shaping(request));
    boolean blocks = curve.hasBlocks();
    return new ResolvedCurveJson(
        curve.steps().stream().map(step -> step(step, blocks)).toList(),
        CurveWarnings.about(curve));
  }

  private static Shaping shaping(CurveRequestJson request) {
    return new Shaping(
        LocalTimes.zone(request.timeZone()), request.peakHours(), request.shape(), null);
  }

  private static CurveStepJson step(Curve.Segment step, boolean blocks) {
    return CurveStepJson.builder()
        .from(LocalTimes.writeBriefly(step.from()))
        .until(step.until() == null ? null : LocalTimes.writeBriefly(step.until()))
        .price(BigDecimal.valueOf(step.price()).round(SHOWN).doubleValue())
        .point(step.quote().point())
        .period(step.quote().period())
        .block(blocks ? step.quote().block() : null)
        .build();
  }
}
