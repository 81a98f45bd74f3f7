package io.snell.engine.adaptive;

import static io.snell.engine.Problems.assertBrackets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.control.Holders;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Surface;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/**
 * A faulty hedge stands in for an estimator that has gone wrong. It lifts the lower bound alone.
 */
class CrossedBoundsTest {
  private static final ReferenceCase CALL = ReferenceCase.named("paper/call-100-drift-0");

  private String phase = "";
  private int reportedSamples;

  private final Monitor monitor =
      new Monitor() {
        @Override
        public void progress(double fraction, String now) {
          reportedSamples += now.equals("bounding") && !phase.equals(now) ? 1 : 0;
          phase = now;
        }
      };

  @Test
  void boundsThatCrossAreDrawnAgainFromManyMorePaths() {
    BoundedFit sound = search(() -> false);
    reportedSamples = 0;

    BoundedFit found = search(() -> reportedSamples == 1);

    assertBrackets(found.summary().bounds(), CALL.low(), CALL.high());
    assertThat(found.summary().upper().count())
        .isGreaterThanOrEqualTo(8 * sound.summary().upper().count());
  }

  @Test
  void boundsThatCrossAgainFailThePricing() {
    assertThatThrownBy(() -> search(() -> true))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("above the upper");
  }

  @Test
  void boundsThatChanceHasCrossedKeepTheirErrorsInTheInterval() {
    Bracket bounds = new Bracket(new Estimate(10.5, 0.1), new Estimate(10, 0.1));

    assertThat(bounds.isCrossed(0)).isFalse();
    assertThat(bounds.low()).isCloseTo(10.25 - 0.196, within(1e-12));
    assertThat(bounds.high()).isCloseTo(10.25 + 0.196, within(1e-12));
  }

  private BoundedFit search(BooleanSupplier faulty) {
    PreparedProblem prepared = PreparedProblem.of(CALL.problem());
    Fitter fitter = withFault(Fitter.class, AdaptivePricer.fitter(prepared), faulty);
    return new Refinement(
            prepared, fitter, new AdaptiveSettings(0.02, 0, 1, false), Problems.alone(monitor))
        .run();
  }

  /** Passes every call on, down to the hedge of a path's own position, from which it takes 0.01. */
  private static <T> T withFault(Class<T> type, T real, BooleanSupplier faulty) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (Object proxy, Method method, Object[] arguments) -> {
              Object answer = method.invoke(real, arguments);
              if (method.getName().equals("hedge")
                  && arguments[0] instanceof Holders
                  && faulty.getAsBoolean()) {
                double[] diffusion = ((Increment) arguments[1]).diffusion();
                Lanes.add(diffusion, -0.01, diffusion.length);
              }
              return answer instanceof Fit fit
                  ? withFault(Fit.class, fit, faulty)
                  : answer instanceof Surface surface
                      ? withFault(Surface.class, surface, faulty)
                      : answer;
            }));
  }
}
