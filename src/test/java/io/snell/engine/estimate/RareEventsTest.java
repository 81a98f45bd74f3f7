package io.snell.engine.estimate;

import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.struck;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An interval far in the tail may miss, but not in silence. */
class RareEventsTest {
  private static boolean warns(AdaptiveResult result) {
    return result.warnings().stream().anyMatch(warning -> warning.contains("too rare"));
  }

  private static Problem call(double strike, int minimum) {
    Rights rights = new Rights(1, minimum, 1, 0, null);
    return seller(
        lognormal(0, 100, 0.2, 0),
        contract(struck(Shape.CALL, strike), new double[] {1}, rights),
        Cases.NONE);
  }

  /** With a minimum of 1 every path exercises, for nothing. */
  @ParameterizedTest
  @CsvSource({"3.8, 0", "4.6, 0", "4.6, 1", "5.5, 0"})
  void aCallFarOutOfTheMoneyWarnsOnEverySeed(double deviations, int minimum) {
    Problem problem = call(100 * Math.exp(0.2 * deviations), minimum);
    assertThat(LongStream.range(0, 10)).allMatch(seed -> warns(Cases.price(problem, seed, false)));
  }

  /** At a rate of 5%, more than 8 misses in 40 come once in 7,000 times. */
  @Test
  void anOrdinaryCallOutOfTheMoneyCoversWithoutAWarning() {
    double price = Cases.Black.call(100, 140, 0.2).price();
    List<AdaptiveResult> results =
        LongStream.range(0, 40).mapToObj(seed -> Cases.price(call(140, 0), seed, false)).toList();
    assertThat(results).noneMatch(RareEventsTest::warns);
    assertThat(results.stream().filter(r -> r.bounds().low() > price || r.bounds().high() < price))
        .hasSizeLessThanOrEqualTo(8);
  }
}
