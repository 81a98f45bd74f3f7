package io.snell.engine.fit.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SkeletonTest {
  private static final double[] POSITIONS =
      IntStream.rangeClosed(0, 40).mapToDouble(i -> i / 40.0).toArray();

  private final SplittableRandom random = new SplittableRandom(1);

  /** Returns by node a random sum of cosines, the k-th of which is up to {@code sizes[k]} high. */
  private double[] waves(double... sizes) {
    double[] values = new double[POSITIONS.length];
    for (int k = 0; k < sizes.length; k++) {
      double height = sizes[k] * random.nextDouble(-1, 1);
      for (int node = 0; node < values.length; node++) {
        values[node] += height * Math.cos(Math.PI * k * POSITIONS[node]);
      }
    }
    return values;
  }

  private Skeleton skeleton(int rank, double... sizes) {
    return Skeleton.of(
        Stream.generate(() -> waves(sizes)).limit(200).toArray(double[][]::new), POSITIONS, rank);
  }

  private static double[] rebuilt(Skeleton skeleton, double[] values) {
    double[] picked = Arrays.stream(skeleton.picked()).mapToDouble(node -> values[node]).toArray();
    return Matrices.times(
        Matrices.transposed(skeleton.vectors()), Matrices.times(skeleton.gather(), picked));
  }

  @Test
  void threeNodesGiveAllOthersOfAFreshPointIfTheRankIsThree() {
    Skeleton skeleton = skeleton(5, 1, 1, 1);
    double[] fresh = waves(1, 1, 1);

    assertThat(skeleton.picked()).hasSize(3);
    assertThat(rebuilt(skeleton, fresh)).containsExactly(fresh, within(1e-9));
  }

  @Test
  void tooLowARankDropsTheSmallestWaves() {
    Skeleton skeleton = skeleton(2, 1e-3, 1, 1e-3, 1);
    double[] large = waves(0, 1, 0, 1);

    assertThat(rebuilt(skeleton, large)).containsExactly(large, within(1e-3));
    assertThat(rebuilt(skeleton, waves(1, 0, 1)))
        .containsExactly(new double[POSITIONS.length], within(1e-3));
  }

  @Test
  void aSteepWaveCountsForMoreThanAFlatOneOfTwiceItsSquare() {
    // A constant has the mean square 1, and a cosine ½, but this one's slope multiplies that by 6.
    double[] sizes = new double[11];
    sizes[0] = 1;
    sizes[10] = 1;

    double[] kept = skeleton(1, sizes).vectors()[0];

    assertThat(kept[4] / kept[0]).as("half a wave apart").isCloseTo(-1, within(0.4));
  }
}
