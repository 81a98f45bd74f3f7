package io.snell.engine.bound.martingale;

import static io.snell.engine.Problems.assertMean;
import static io.snell.engine.Problems.basket;
import static io.snell.engine.Problems.jump;
import static io.snell.engine.Problems.lognormal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.fit.Expansion;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.MeanReverting.Spike;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Moments;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.Shocks;
import io.snell.engine.product.Payoff.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Some 70 checks at four standard errors: a false alarm on one seed in 220. */
class MartingaleTest {
  private static final int LANES = 2_000;
  private static final int ROUNDS = 60;
  private static final Ambiguity BOX = new Ambiguity.Box(0.2, 0.2);

  static Stream<FittedStep> steps() {
    List<JumpDriver> crash = List.of(jump(1, new JumpSize.Normal(-0.1, 0.1), 1, 1, 0));
    return Stream.of(
        FittedStep.of(
            "two kinds of jump",
            lognormal(
                0,
                100,
                0.3,
                0,
                jump(1, new JumpSize.Fixed(-0.2), 1),
                jump(0.7, new JumpSize.Normal(0.1, 0.15), 1)),
            Shape.PUT,
            Underlying.SINGLE,
            BOX,
            0.05),
        FittedStep.of(
            "correlated pair",
            basket(0, 0, 0.5, List.of(), 0.2, 0.35),
            Shape.CALL,
            Underlying.MAX,
            BOX,
            0,
            0.03),
        FittedStep.of(
            "two factors and spikes",
            FittedStep.reverting(
                List.of(new Spike(6, 2, new JumpSize.Exponential(0.1))),
                Problems.factor(8, 0.8),
                Problems.factor(0, 0.2)),
            Shape.STRADDLE,
            Underlying.SINGLE,
            BOX,
            0.02,
            -0.05,
            0.01),
        FittedStep.of(
            "four factors",
            FittedStep.reverting(
                List.of(),
                Problems.factor(8, 0.8),
                Problems.factor(2, 0.3),
                Problems.factor(0.7, 0.1),
                Problems.factor(0, 0.1)),
            Shape.STRADDLE,
            Underlying.SINGLE,
            BOX,
            0.02,
            -0.05,
            0.01,
            0.02),
        FittedStep.of(
            "minimum of three",
            basket(0, 0, 0.3, crash, 0.2, 0.3, 0.4),
            Shape.PUT,
            Underlying.MIN,
            BOX,
            0,
            0.05,
            0.1),
        FittedStep.of(
            "average of three",
            basket(0, 0, -0.2, List.of(), 0.2, 0.3, 0.4),
            Shape.CALL,
            Underlying.AVERAGE,
            BOX,
            0,
            0,
            0));
  }

  /** Draws the step many times, and returns by lane what {@code read} makes of it. */
  private static double[] sample(FittedStep fitted, Function<Shocks, double[]> read) {
    Shocks shocks = new Shocks(fitted.prepared().model(), LANES);
    shocks.seed(7);
    return IntStream.range(0, ROUNDS)
        .boxed()
        .flatMapToDouble(
            round -> {
              shocks.drawNoise(fitted.step());
              shocks.drawJumps(fitted.step());
              return Arrays.stream(read.apply(shocks));
            })
        .toArray();
  }

  private static double[] settled(Shocks shocks, Increment hedge) {
    double[] total = new double[LANES];
    shocks.settle(hedge, total);
    return total;
  }

  @ParameterizedTest
  @MethodSource("steps")
  void theIncrementHasMeanZero(FittedStep fitted) {
    double[] increments = sample(fitted, shocks -> settled(shocks, fitted.hedge(shocks.noise())));
    assertThat(Moments.of(increments).deviation()).isGreaterThan(1);
    assertMean(increments, 0, "the increment");
  }

  /** Returns some noise of about a step's size, by factor, in one lane. */
  private static double[][] someNoise(FittedStep fitted) {
    double[][] root = fitted.step().root();
    return Arrays.stream(root)
        .map(
            row ->
                new double[] {
                  IntStream.range(0, row.length).mapToDouble(j -> row[j] * (0.9 - 0.7 * j)).sum()
                })
        .toArray(double[][]::new);
  }

  private static double[][] moved(double[][] noise, int factor, double by) {
    double[][] moved = Arrays.stream(noise).map(double[]::clone).toArray(double[][]::new);
    moved[factor][0] += by;
    return moved;
  }

  /** The compensator relies on these being the derivatives of the increment that is subtracted. */
  @ParameterizedTest
  @MethodSource("steps")
  void theExpansionStatesTheIncrementsSlopesInTheNoise(FittedStep fitted) {
    double[][] noise = someNoise(fitted);
    for (int i = 0; i < noise.length; i++) {
      Increment above = fitted.hedge(moved(noise, i, 1e-5));
      Increment below = fitted.hedge(moved(noise, i, -1e-5));
      Expansion expansion = fitted.expansion(1);
      double[][] matrix = expansion.matrix();
      double[][] gradient = new double[matrix.length][1];
      expansion.writeGradient(
          Arrays.stream(Matrices.sandwich(matrix, fitted.step().covariance()))
              .map(row -> Matrices.transposed(new double[][] {row}))
              .toArray(double[][][]::new),
          Matrices.times(matrix, noise),
          gradient);
      double[] along = Matrices.column(matrix, i);

      assertThat(Matrices.dot(along, Matrices.column(gradient, 0)))
          .isCloseTo((above.diffusion()[0] - below.diffusion()[0]) / 2e-5, within(1e-4));
      for (int k = 0; k < above.perJump().length; k++) {
        assertThat(Matrices.dot(along, Matrices.column(expansion.effectGradient(k), 0)))
            .isCloseTo((above.perJump()[k][0] - below.perJump()[k][0]) / 2e-5, within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("steps")
  void theExpansionStatesTheIncrementsMeanUnderADrift(FittedStep fitted) {
    double[][] push = someNoise(fitted);
    double[] pushed =
        sample(
            fitted,
            shocks -> {
              IntStream.range(0, push.length)
                  .forEach(i -> Lanes.add(shocks.noise()[i], push[i][0], LANES));
              return fitted.hedge(shocks.noise()).diffusion();
            });
    fitted.hedge(push);
    double[] stated = new double[1];
    fitted.expansion(1).addMean(Matrices.times(fitted.expansion(1).matrix(), push), stated);

    assertMean(pushed, stated[0], "the diffusion terms");
  }

  @ParameterizedTest
  @MethodSource("steps")
  void theDiffusionTermsAreOrthogonalToTheJumpTerms(FittedStep fitted) {
    assertMean(
        sample(fitted, shocks -> fitted.hedge(shocks.noise()).diffusion()),
        0,
        "the diffusion terms");
    double[] products =
        sample(
            fitted,
            shocks -> {
              Increment hedge = fitted.hedge(shocks.noise());
              double[] jumpTerms = settled(shocks, hedge);
              Lanes.add(jumpTerms, 1, hedge.diffusion(), LANES);
              return Matrices.scaled(jumpTerms, hedge.diffusion());
            });
    assertMean(products, 0, "their product with the jump terms");
  }

  static Stream<FittedStep> stepsWithJumps() {
    return steps().filter(fitted -> !fitted.prepared().model().jumps().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("stepsWithJumps")
  void theTermsThatAJumpSetsOffHaveMeanZero(FittedStep fitted) {
    JumpTerms terms = new JumpTerms(fitted.prepared(), fitted.fit());
    double[] sample =
        sample(
            fitted,
            shocks -> {
              double[] total = new double[LANES];
              terms.measure(fitted.place(LANES), shocks, new int[1]);
              terms.settle(0, total);
              return total;
            });
    assertThat(Moments.of(sample).deviation()).isGreaterThan(0.1);
    assertMean(sample, 0, "the terms");
  }
}
