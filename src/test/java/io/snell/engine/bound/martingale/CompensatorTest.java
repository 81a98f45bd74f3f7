package io.snell.engine.bound.martingale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.control.Holders;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.fit.Surface;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Moments;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import io.snell.engine.product.Payoff.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The compensator c is random, so it is judged by its means. Paths are drawn under the reference
 * model, or that of a bet, and weighted by the density of a rival with constant drifts and
 * intensities.
 */
class CompensatorTest {
  private static final int LANES = 128;

  private static final int BLOCKS = 300;

  /** The lattice is good to about this share of ρ. */
  private static final double LATTICE_ERROR = 2e-3;

  /** How a step is hedged: for a path's own position, or with all nodes; and with what bet. */
  private record Way(boolean allNodes, double bet) {
    static final Way OWN = new Way(false, 0);
  }

  /**
   * One path: its increment m, its compensator c, its Brownian motions and its count of jumps.
   *
   * @param logDensity of the model that it was drawn from
   */
  private record Path(double m, double c, double[] motions, double jumps, double logDensity) {}

  /**
   * The mean under two rivals is what the lattice finds for the proof's formula. Under the worst
   * constant one it is within some share of ρ, which a rival that switches would make exact.
   */
  @ParameterizedTest
  @CsvSource({"ball, -0.05, 0.08", "ball, 0.1, 0.01", "box, -0.05, 0.2", "scenarios, -0.05, 0.1"})
  void itsMeanIsTheWorstConstantModelsGainPlusTheRegret(String set, double y, double share) {
    FittedStep fitted = FittedStep.straddle(set, y).withOneRight();
    StepLattice lattice = new StepLattice(fitted);
    double[] exposure = Matrices.column(fitted.hedge(new double[2][1]).brownian(), 0);
    for (Compensator kind : List.of(Compensator.ABOVE_ALL, Compensator.BELOW_ALL)) {
      double sign = kind.sign();
      double[] kept = new double[2];
      fitted
          .prepared()
          .set()
          .drift()
          .maximiser(Arrays.stream(exposure).map(z -> sign * z).toArray(), kept);
      List<List<Path>> paths = draw(fitted, kind, Way.OWN);
      double rho = lattice.best(sign);

      for (double[] rival : List.of(kept, new double[] {-kept[0], -kept[1]})) {
        Moments c = mean(fitted, paths, rival, 0, path -> sign * path.c());
        assertThat(c.mean())
            .as("%s under %s", kind, Arrays.toString(rival))
            .isCloseTo(
                lattice.meanPlusRegret(sign, kept, rival),
                within(4 * c.standardError() + LATTICE_ERROR * rho));
        assertThat(c.standardError()).isLessThan(0.02 * rho);
      }
      assertThat(lattice.meanPlusRegret(sign, kept, kept)).isCloseTo(rho, within(share * rho));
    }
  }

  /** The nodes of a low-rank fit are centred on the reference model, which leaves c = h g(Z). */
  @ParameterizedTest
  @CsvSource({"ball, -0.05", "box, -0.05", "box, 0.3", "scenarios, -0.05", "scenarios, 0.1"})
  void mixedFromComponentsItsMeanIsThatOfTheDriver(String set, double y) {
    FittedStep fitted = FittedStep.straddle(set, y);
    assertThat(fitted.fit().loadings(FittedStep.DATE)).isNotNull();
    StepLattice lattice = new StepLattice(fitted);
    double[] rival = {0.3, -0.3};
    for (Compensator kind : Compensator.values()) {
      double sign = kind == Compensator.ABOVE_ALL ? 1 : -1;
      List<List<Path>> paths = draw(fitted, kind, new Way(true, 0));
      Moments c = mean(fitted, paths, rival, 0, path -> sign * path.c());
      double rho = lattice.best(sign);

      assertThat(c.mean())
          .as("%s", kind)
          .isCloseTo(
              lattice.meanPlusRegret(sign, new double[2], rival),
              within(4 * c.standardError() + LATTICE_ERROR * rho));
      assertThat(c.standardError()).isLessThan(0.03 * rho);
    }
  }

  /** The path's total, with a log L put back, may exceed 0 by no more than a times the entropy. */
  @ParameterizedTest
  @CsvSource({
    "-0.05, 2, false",
    "0.3, 2, false",
    "0.3, 30, false",
    "-0.05, 30, true",
    "0.3, 2, true"
  })
  void withABetNoCornerGainsMoreThanItsEntropyPays(double y, double bet, boolean allNodes) {
    FittedStep fitted = FittedStep.straddle("jumps", y);
    double intensity = fitted.prepared().set().referenceIntensities()[0];
    for (Compensator kind : List.of(Compensator.ABOVE_ALL, Compensator.BELOW_ALL)) {
      List<List<Path>> paths = draw(fitted, kind, new Way(allNodes, bet));
      for (int corner = 0; corner < 4; corner++) {
        double[] q = {corner < 2 ? 0.5 : -0.5};
        double other = intensity + (corner % 2 == 0 ? 0.8 : -0.8);
        double entropy =
            fitted.step().length()
                * (0.125 + other * Math.log(other / intensity) - other + intensity);
        Moments spare =
            mean(fitted, paths, q, other - intensity, path -> kind.sign() * (path.c() - path.m()));

        assertThat(spare.mean() - bet * entropy)
            .as("%s in corner %d", kind, corner)
            .isGreaterThan(-4 * spare.standardError());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.05, 0.1})
  void withJumpsNoCornerOfTheSetGains(double y) {
    assertCornersCovered(FittedStep.straddle("jumps", y), 0.5, 0.8);
  }

  /** Here the terms for a spike's size and for its time of arrival count too. */
  @ParameterizedTest
  @CsvSource({"-0.15, 15", "0.05, 15", "0.05, 60"})
  void withSpikesNoCornerOfTheSetGains(double y, double speed) {
    MeanReverting model =
        FittedStep.reverting(
            List.of(new MeanReverting.Spike(speed, 4, new JumpSize.Exponential(0.25))),
            Problems.factor(3, 0.4));
    FittedStep fitted =
        FittedStep.of(
            "spikes", model, Shape.STRADDLE, Underlying.SINGLE, new Ambiguity.Box(0, 3), y, 0);
    assertCornersCovered(fitted, 0, 3);
  }

  private static void assertCornersCovered(FittedStep lowRank, double drift, double change) {
    assertCornersCovered(lowRank.withOneRight(), Way.OWN, drift, change);
    assertCornersCovered(lowRank, new Way(true, 0), drift, change);
  }

  private static void assertCornersCovered(
      FittedStep fitted, Way way, double drift, double change) {
    for (Compensator kind : List.of(Compensator.ABOVE_ALL, Compensator.BELOW_ALL)) {
      List<List<Path>> paths = draw(fitted, kind, way);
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
    double ratio = change == 0 ? 1 : 1 + change / fitted.prepared().set().referenceIntensities()[0];
    double constant = -length * (Matrices.dot(drift, drift) / 2 + change);
    ToDoubleFunction<Path> weighted =
        path ->
            amount.applyAsDouble(path)
                * Math.exp(
                    constant
                        - path.logDensity()
                        + Matrices.dot(drift, path.motions())
                        + path.jumps() * Math.log(ratio));
    return Moments.of(
        blocks.stream()
            .mapToDouble(block -> block.stream().mapToDouble(weighted).sum() / LANES)
            .toArray());
  }

  /** Draws each block twice from one key: for the increment alone, and with its compensator. */
  private static List<List<Path>> draw(FittedStep fitted, Compensator kind, Way way) {
    FactorModel model = fitted.prepared().model();
    Step step = fitted.step();
    JumpTerms.Place place = fitted.place(LANES);
    Holders held = new Holders(fitted.fit().choices(), LANES);
    Shocks shocks = new Shocks(model, LANES);
    Surface surface = fitted.fit().surface(LANES);
    surface.locate(FittedStep.DATE, FittedStep.INDEX, place.y(), LANES);
    StepHedger hedger =
        new StepHedger(fitted.prepared(), fitted.fit(), surface, shocks, way.bet(), LANES);
    JumpTerms jumpTerms = new JumpTerms(fitted.prepared(), fitted.fit());
    Increment counter = Increment.allocate(model, LANES);
    Arrays.stream(counter.perJump()).forEach(row -> Arrays.fill(row, -1));
    List<List<Path>> blocks = new ArrayList<>();
    for (int block = 0; block < BLOCKS; block++) {
      double[] hedged = new double[LANES];
      hedger.chooseBet(place, held);
      shock(shocks, hedger, place, block);
      shocks.settle(fitted.hedge(shocks.noise()), hedged);
      jumpTerms.measure(place, shocks, held);
      jumpTerms.settle(held, hedged);

      double[] compensated = new double[LANES];
      shock(shocks, hedger, place, block);
      hedger.hedgeEach(place, held, compensated, kind);
      double[] logDensity =
          way.bet() > 0 ? hedger.entropyBet().logDensity().clone() : new double[LANES];
      if (way.allNodes()) {
        Arrays.fill(compensated, 0);
        shock(shocks, hedger, place, block);
        hedger.hedgeAll(place, new int[1], new double[][] {compensated}, kind);
        hedger.endPeriod(place.date(), new int[1], new double[][] {compensated});
      }
      Lanes.add(compensated, kind.sign() * way.bet(), logDensity, LANES);

      double[] counts = new double[LANES];
      Arrays.fill(counts, Arrays.stream(model.intensities()).sum() * step.length());
      shocks.settle(counter, counts);
      List<Path> paths = new ArrayList<>();
      for (int lane = 0; lane < LANES; lane++) {
        double[] motions = motions(model, Matrices.column(shocks.noise(), lane));
        paths.add(
            new Path(
                -hedged[lane],
                compensated[lane] - hedged[lane],
                motions,
                counts[lane],
                logDensity[lane]));
      }
      blocks.add(paths);
    }
    return blocks;
  }

  private static void shock(Shocks shocks, StepHedger hedger, JumpTerms.Place place, long key) {
    shocks.seed(key);
    hedger.seed(~key);
    hedger.draw(place);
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
