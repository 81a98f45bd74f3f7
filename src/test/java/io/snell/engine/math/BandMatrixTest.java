package io.snell.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BandMatrixTest {
  /** Returns the factored matrix whose entry (i, i − k) is {@code rows[i][k]}. */
  private static BandMatrix factored(double[][] rows) {
    BandMatrix matrix = new BandMatrix(rows.length, rows[0].length - 1);
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k <= i && k < rows[i].length; k++) {
        matrix.add(i, i - k, rows[i][k]);
      }
    }
    matrix.factor(() -> {});
    return matrix;
  }

  @Property(tries = 300, seed = "1")
  void solvingUndoesMultiplying(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int size,
      @ForAll @IntRange(min = 0, max = 5) int band,
      @ForAll @IntRange(min = 1, max = 3) int sides) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = random.doubles(band + 1, -1, 1).toArray();
      rows[i][0] += 2 * band + 2;
    }
    int start = 2;
    double[] solution = random.doubles(start + size * sides).toArray();
    double[] x = solution.clone();
    for (int i = 0; i < size; i++) {
      for (int side = 0; side < sides; side++) {
        double sum = 0;
        for (int j = Math.max(i - band, 0); j <= Math.min(i + band, size - 1); j++) {
          sum += rows[Math.max(i, j)][Math.abs(i - j)] * solution[start + j * sides + side];
        }
        x[start + i * sides + side] = sum;
      }
    }

    factored(rows).solve(x, start, sides, sides);

    assertThat(x).containsExactly(solution, within(1e-12));
  }

  @Test
  void anUndeterminedUnknownIsZero() {
    double[] x = {3, 3, 8};

    factored(new double[][] {{1, 0}, {1, 1}, {4, 0}}).solve(x);

    assertThat(x).containsExactly(3, 0, 2);
  }
}
