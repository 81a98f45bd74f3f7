package io.snell.engine.fit.grid.layout;

import static io.snell.engine.Problems.basket;
import static io.snell.engine.Problems.factor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The choice of coordinates, with {@link FactorAxes} for one price. */
class CoordinatesTest {
  private static Optional<Projection> projection(Market market, Underlying underlying) {
    Contract contract =
        Problems.contract(
            Problems.struck(Shape.CALL, 20), underlying, Problems.uniform(1, 50), Rights.of(1), 1);
    return Coordinates.of(
            PreparedProblem.of(Problems.seller(market, contract, new Ambiguity.None())))
        .map(byDate -> byDate.get(10));
  }

  private static Projection ofFactors(
      List<MeanReverting.Spike> spikes, MeanReverting.Factor... factors) {
    Market market =
        new MeanReverting(
            RateCurve.flat(0),
            List.of(factors),
            Matrices.identity(factors.length),
            spikes,
            new Anchor.Spot(20),
            Scale.LOG);
    Projection projection = projection(market, Underlying.SINGLE).orElseThrow();
    double[][] roundTrip = Matrices.times(projection.matrix(), projection.lift());
    for (int a = 0; a < roundTrip.length; a++) {
      assertThat(roundTrip[a])
          .containsExactly(Matrices.identity(roundTrip.length)[a], within(1e-12));
    }
    return projection;
  }

  @Test
  void factorsOfOneSpeedAreOneCoordinateAndShareItByVariance() {
    Projection projection = ofFactors(List.of(), factor(2, 0.3), factor(2, 0.4));

    assertThat(projection.matrix()).isDeepEqualTo(new double[][] {{1, 1}});
    assertThat(Matrices.column(projection.lift(), 0))
        .containsExactly(new double[] {0.36, 0.64}, within(1e-12));
    assertThat(projection.merges()).isFalse();
  }

  @Test
  void anOptionHasThePriceFirstThenTheQuieterFactorAndSpikesLast() {
    MeanReverting.Spike spike = new MeanReverting.Spike(50, 4, new JumpSize.Fixed(0.5));

    assertThat(ofFactors(List.of(spike), factor(5, 0.8)).matrix())
        .isDeepEqualTo(new double[][] {{1, 1}, {0, 1}});
    MeanReverting.Spike lasting = new MeanReverting.Spike(2, 4, new JumpSize.Fixed(0.5));
    Projection projection = ofFactors(List.of(lasting), factor(0, 0.1), factor(5, 0.8));

    assertThat(projection.matrix()).isDeepEqualTo(new double[][] {{1, 1, 1}, {1, 0, 0}, {0, 0, 1}});
    assertThat(projection.spikes()).isEqualTo(1);
  }

  @Test
  void aLargeBriefSpikeIsLeftOutOfTheFirstOfThreeCoordinates() {
    MeanReverting.Spike spike = new MeanReverting.Spike(50, 4, new JumpSize.Fixed(0.8));
    assertThat(ofFactors(List.of(spike), factor(0, 0.1), factor(5, 0.8)).matrix())
        .isDeepEqualTo(new double[][] {{1, 1, 0}, {1, 0, 0}, {0, 0, 1}});
  }

  @Test
  void fiveFactorsAndASpikeEachHaveACoordinate() {
    Projection projection =
        ofFactors(
            List.of(new MeanReverting.Spike(50, 4, new JumpSize.Fixed(0.5))),
            factor(0, 0.1),
            factor(1, 0.2),
            factor(5, 0.3),
            factor(15, 0.5),
            factor(40, 2));
    assertThat(projection.dimension()).isEqualTo(6);
    assertThat(projection.merges()).isFalse();
  }

  @Test
  void ofThreeSpikesTwoAreMergedAndTheFactorsAreNot() {
    List<MeanReverting.Spike> spikes =
        Stream.of(50, 60, 300)
            .map(speed -> new MeanReverting.Spike(speed, 4, new JumpSize.Fixed(0.5)))
            .toList();
    Projection projection = ofFactors(spikes, factor(5, 0.3), factor(5.1, 0.2));
    assertThat(projection.spikes()).isEqualTo(2);
    assertThat(projection.matrix()[2]).containsExactly(0, 0, 1, 1, 0);
  }

  @Test
  void slowFactorsThatActAlikeAreSummedAndWhatIsLeftHardlyMovesLaterPrices() {
    double[] speeds = {40, 0.3, 0.5, 0.1};
    Projection projection =
        ofFactors(List.of(), factor(40, 2), factor(0.3, 0.2), factor(0.5, 0.1), factor(0.1, 0.1));

    assertThat(projection.matrix()[1]).containsExactly(new double[] {0, 1, 1, 1}, within(0.15));
    for (double ahead : new double[] {0, 0.1, 0.5, 1}) {
      double[] decay = Arrays.stream(speeds).map(speed -> Math.exp(-speed * ahead)).toArray();
      assertThat(Matrices.dot(decay, Matrices.column(projection.lift(), 3)))
          .isCloseTo(0, within(0.01));
      double[][] carry =
          Matrices.times(Matrices.scaledColumns(projection.matrix(), decay), projection.lift());
      for (int a = 1; a < carry.length; a++) {
        assertThat(Arrays.copyOf(carry[a], a)).containsExactly(new double[a], within(1e-12));
      }
    }
  }

  @Test
  void ofSixFactorsTheTwoOfNearestSpeedAreMerged() {
    Projection projection =
        ofFactors(
            List.of(),
            factor(0, 0.1),
            factor(5, 0.3),
            factor(40, 2),
            factor(5.5, 0.3),
            factor(1, 0.2),
            factor(150, 1));

    assertThat(projection.dimension()).isEqualTo(5);
    assertThat(Matrices.column(projection.matrix(), 1))
        .containsExactly(Matrices.column(projection.matrix(), 3));
    assertThat(projection.merges()).isTrue();
  }

  @Test
  void aPairIsItsMoreVolatileAssetAndTheResidualOfTheOther() {
    double[][] matrix =
        projection(basket(0, 0, 0.6, List.of(), 0.2, 0.4), Underlying.SPREAD)
            .orElseThrow()
            .matrix();

    assertThat(matrix[0]).containsExactly(0, 1);
    assertThat(matrix[1]).containsExactly(new double[] {1, -0.6 * 0.2 / 0.4}, within(1e-12));
  }

  @Test
  void ofManyAssetsOnlyAGeometricMeanHasAGrid() {
    Market market = basket(0, 0, 0.3, List.of(), 0.2, 0.2, 0.3, 0.4);

    assertThat(projection(market, Underlying.GEOMETRIC).orElseThrow().matrix())
        .isDeepEqualTo(new double[][] {{0.25, 0.25, 0.25, 0.25}});
    assertThat(projection(market, Underlying.MAX)).isEmpty();
  }
}
