package io.snell.engine.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.ReferenceCase;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.fit.Resolution;
import io.snell.engine.math.Moments;
import io.snell.engine.problem.PreparedProblem;
import org.junit.jupiter.api.Test;

class BestFitsTest {
  private static final PreparedProblem SETTING =
      PreparedProblem.of(ReferenceCase.named("paper/max-call-ball-0.1").problem());
  private static final Costs COSTS = new Costs(SETTING, AdaptivePricer.fitter(SETTING));
  private static final BoundedFit COARSE = finding(1, 10);
  private static final BoundedFit FINE = finding(30, 1);
  private static final double FINE_BYTES = COSTS.of(FINE.resolution()).fitBytes();

  private static BoundedFit finding(double resolution, double gap) {
    Moments moments = Moments.of(new double[] {0, 0.1});
    Bracket bounds = new Bracket(new Estimate(0, 0.05), new Estimate(gap, 0.05));
    BoundSample.Summary summary = new BoundSample.Summary(bounds, moments, moments);
    return new BoundedFit(null, Resolution.of(resolution), summary, false, gap, null);
  }

  @Test
  void theBestFitGivesWayToTheFirstOnlyIfTheNextHasNoRoomBesideIt() {
    BestFits findings = new BestFits(COSTS, 2 * FINE_BYTES);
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
    BestFits findings = new BestFits(COSTS, 2 * FINE_BYTES);
    findings.offer(FINE, false);
    assertThat(findings.leastBytes()).isEqualTo(FINE_BYTES);
    findings.makeRoomFor(1.5 * FINE_BYTES);
    assertThat(findings.best()).isSameAs(FINE);
  }
}
