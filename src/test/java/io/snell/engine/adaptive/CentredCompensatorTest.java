package io.snell.engine.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.adaptive.martingale.Compensator;
import io.snell.engine.adaptive.martingale.Hedge;
import io.snell.engine.adaptive.martingale.Holdings;
import io.snell.engine.adaptive.martingale.JumpTerms;
import io.snell.engine.adaptive.martingale.Shocks;
import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.adaptive.martingale.StepHedger;
import io.snell.engine.adaptive.martingale.Surface;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.contract.Payoff.Shape;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Moments;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.JumpSize;
import io.snell.engine.model.MeanReverting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The centred compensator c is random, so it is judged by its means. Paths are drawn under the
 * reference model and weighted by the density of a rival with constant drifts and intensities.
 */
class CentredCompensatorTest {
  private static final int LANES = 128;

  /** The paths of a block share their random instant, so errors are measured between blocks. */
  private static final int BLOCKS = 300;

  /** One path: its increment m, its compensator c, its Brownian motions and its count of jumps. */
  private record Path(double m, double c, double[] motions, double jumps) {}

  /**
   * The mean under two rivals is what the lattice finds for the proof's formula. Under the worst
   * constant one it is within some share of ρ, which a rival that switches would make exact.
   */
  @ParameterizedTest
  @CsvSource({"ball, -0.05, 0.08", "ball, 0.1, 0.01", "box, -0.05, 0.2", "scenarios, -0.05, 0.1"})
  void itsMeanIsTheWorstConstantModelsGainPlusTheRegret(String set, double y, double share) {
    FittedStep fitted = FittedStep.straddle(set, y).withOneRight();
    StepLattice lattice = new StepLattice(fitted);
    double[] exposure = Matrices.column(fitted.hedge(new double[2][1]).brownian().mean(), 0);
    for (Compensator kind : List.of(Compensator.ABOVE_ALL, Compensator.BELOW_ALL)) {
      double sign = kind.sign();
      double[] kept = new double[2];
      fitted
          .setting()
          .set()
          .drift()
          .maximiser(Arrays.stream(exposure).map(z -> sign * z).toArray(), kept);
      List<List<Path>> paths = draw(fitted, kind);
      double rho = lattice.best(sign);

      for (double[] rival : List.of(kept, new double[] {-kept[0], -kept[1]})) {
        Moments c = mean(fitted, paths, rival, 0, path -> sign * path.c());
        assertThat(c.mean())
            .as("%s under %s", kind, Arrays.toString(rival))
            .isCloseTo(
                lattice.meanPlusRegret(sign, kept, rival),
                within(4 * c.standardError() + 2e-3 * rho));
        assertThat(c.standardError()).isLessThan(0.02 * rho);
      }
      assertThat(lattice.meanPlusRegret(sign, kept, kept)).isCloseTo(rho, within(share * rho));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.05, 0.1})
  void withJumpsNoCornerOfTheSetGains(double y) {
    assertCornersCovered(FittedStep.straddle("jumps", y).withOneRight(), 0.5, 0.8);
  }

  /** Here the terms for a spike's size and for its time of arrival count too. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.15, 0.05})
  void withSpikesNoCornerOfTheSetGains(double y) {
    MeanReverting model =
        FittedStep.reverting(
            List.of(new MeanReverting.Spike(15, 4, new JumpSize.Exponential(0.25))),
            new MeanReverting.Factor(3, 0.4));
    assertCornersCovered(
        FittedStep.of(
                "spikes", model, Shape.STRADDLE, Underlying.SINGLE, new Ambiguity.Box(0, 3), y, 0)
            .withOneRight(),
        0,
        3);
  }

  private static void assertCornersCovered(FittedStep fitted, double drift, double change) {
    for (Compensator kind : List.of(Compensator.ABOVE_ALL, Compensator.BELOW_ALL)) {
      List<List<Path>> paths = draw(fitted, kind);
      double leastSpare = Double.POSITIVE_INFINITY;
      double largestGain = 0;
      for (int corner = 0; corner < 4; corner++) {
        double[] q = {corner < 2 ? drift : -drift};
        double extra = corner % 2 == 0 ? change : -change;
        Moments spare = mean(fitted, paths, q, extra, path -> kind.sign() * (path.c() - path.m()));
        assertThat(spare.mean())
            .as("%s in corner %d", kind, corner)
            .isGreaterThan(-4 * spare.standardError());
        leastSpare = Math.min(leastSpare, spare.mean() - 4 * spare.standardError());
        largestGain =
            Math.max(
                largestGain, mean(fitted, paths, q, extra, path -> kind.sign() * path.m()).mean());
      }
      // Near the money a rival that switches gains much more than any corner, and c must cover it.
      assertThat(leastSpare).isLessThan(0.7 * largestGain);
    }
  }

  private static Moments mean(
      FittedStep fitted,
      List<List<Path>> blocks,
      double[] drift,
      double change,
      ToDoubleFunction<Path> amount) {
    double length = fitted.step().length();
    double ratio = change == 0 ? 1 : 1 + change / fitted.setting().set().referenceIntensities()[0];
    double constant = -length * (Matrices.dot(drift, drift) / 2 + change);
    ToDoubleFunction<Path> weighted =
        path ->
            amount.applyAsDouble(path)
                * Math.exp(
                    constant
                        + Matrices.dot(drift, path.motions())
                        + path.jumps() * Math.log(ratio));
    return Moments.of(
        blocks.stream()
            .mapToDouble(block -> block.stream().mapToDouble(weighted).sum() / LANES)
            .toArray());
  }

  /** Draws each block twice from one key: for the increment alone, and with its compensator. */
  private static List<List<Path>> draw(FittedStep fitted, Compensator kind) {
    assertThat(fitted.fit().hasExpansions()).isTrue();
    FactorModel model = fitted.setting().model();
    Step step = fitted.step();
    double[][] y = fitted.points(LANES);
    Holdings held = Holdings.allocate(LANES);
    Shocks shocks = new Shocks(model, LANES);
    Surface surface = fitted.fit().surface(LANES);
    surface.locate(FittedStep.DATE, FittedStep.INDEX, y, LANES);
    StepHedger hedger = new StepHedger(fitted.setting(), fitted.fit(), surface, shocks, 0, LANES);
    JumpTerms jumpTerms = new JumpTerms(fitted.setting(), fitted.fit());
    Hedge counter = Hedge.allocate(model, LANES);
    Arrays.stream(counter.perJump()).forEach(row -> Arrays.fill(row, -1));
    List<List<Path>> blocks = new ArrayList<>();
    for (int block = 0; block < BLOCKS; block++) {
      double[] hedged = new double[LANES];
      shock(shocks, step, block);
      shocks.settle(fitted.hedge(shocks.noise()), hedged);
      jumpTerms.measure(
          new JumpTerms.Place(FittedStep.DATE, FittedStep.INDEX, step, y, true), shocks, held);
      jumpTerms.settle(held, hedged);

      double[] compensated = new double[LANES];
      shock(shocks, step, block);
      surface.shock(shocks.noise());
      hedger.seed(~block);
      hedger.hedgeEach(FittedStep.DATE, FittedStep.INDEX, step, y, held, compensated, kind);

      double[] counts = new double[LANES];
      Arrays.fill(counts, Arrays.stream(model.intensities()).sum() * step.length());
      shocks.settle(counter, counts);
      List<Path> paths = new ArrayList<>();
      for (int lane = 0; lane < LANES; lane++) {
        double[] motions = motions(model, Matrices.column(shocks.noise(), lane));
        paths.add(new Path(-hedged[lane], compensated[lane] - hedged[lane], motions, counts[lane]));
      }
      blocks.add(paths);
    }
    return blocks;
  }

  private static void shock(Shocks shocks, Step step, long key) {
    shocks.seed(key);
    shocks.drawNoise(step);
    shocks.drawJumps(step);
  }

  /** Solves noise = loading · motions, which holds for lognormal assets. */
  private static double[] motions(FactorModel model, double[] noise) {
    double[] motions = new double[model.brownianDrivers()];
    for (int j = 0; j < motions.length; j++) {
      motions[j] = (noise[j] - Matrices.dot(model.loading()[j], motions)) / model.loading()[j][j];
    }
    return motions;
  }
}
