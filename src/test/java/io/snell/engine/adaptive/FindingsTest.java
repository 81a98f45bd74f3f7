package io.snell.engine.adaptive;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.ReferenceCase;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Moments;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static final Setting SETTING =
      Setting.of(ReferenceCase.named("paper/max-call-ball-0.1").problem());
  private static final Costs COSTS = new Costs(SETTING, AdaptivePricer.fitter(SETTING));
  private static final Finding COARSE = finding(1, 10);
  private static final Finding FINE = finding(30, 1);
  private static final double FINE_BYTES = COSTS.of(FINE.resolution()).fitBytes();

  private static Finding finding(double resolution, double gap) {
    Moments moments = Moments.of(new double[] {0, 0.1});
    Bracket bounds = new Bracket(new Estimate(0, 0.05), new Estimate(gap, 0.05));
    BoundSample.Summary summary = new BoundSample.Summary(bounds, moments, moments);
    return new Finding(null, Resolution.of(resolution), summary, false, gap, null);
  }

  @Test
  void theBestFitGivesWayToTheFirstOnlyIfTheNextHasNoRoomBesideIt() {
    Findings findings = new Findings(COSTS, 2 * FINE_BYTES);
    findings.offer(COARSE, false);
    findings.offer(FINE, false);
    findings.offer(finding(35, 2), false);
    findings.offer(finding(40, Double.NaN), true);
    findings.makeRoomFor(0.9 * FINE_BYTES);
    assertThat(findings.best()).isSameAs(FINE);
    findings.makeRoomFor(1.5 * FINE_BYTES);
    assertThat(findings.best()).isSameAs(COARSE);
    assertThat(findings.heldBytes()).isEqualTo(COSTS.of(COARSE.resolution()).fitBytes());
  }

  @Test
  void aLargeFirstFitIsNeverGivenUp() {
    Findings findings = new Findings(COSTS, 2 * FINE_BYTES);
    findings.offer(FINE, false);
    assertThat(findings.leastBytes()).isEqualTo(FINE_BYTES);
    findings.makeRoomFor(1.5 * FINE_BYTES);
    assertThat(findings.best()).isSameAs(FINE);
  }
}
