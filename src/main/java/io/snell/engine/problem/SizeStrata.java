package io.snell.engine.problem;

import io.snell.engine.market.JumpSize;
import io.snell.engine.math.Quadrature;
import io.snell.engine.math.RandomStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Unbiased quadrature over a jump's size: interleaved lattices of sizes, one of which is drawn each
 * time. Together they are so fine, and reach so far, that their mean is the expectation to about
 * nine digits. A fixed size is its own lattice.
 */
public record SizeStrata(List<Quadrature> lattices) {
  private static final int LATTICES = 32;
  private static final double SPACING = 0.6;
  private static final double REACH = 8.4;

  /** The number of sizes in one lattice, at most. */
  public static final int SIZES = 2 * (int) Math.ceil(REACH / SPACING);

  static SizeStrata of(JumpSize size) {
    if (size instanceof JumpSize.Fixed) {
      return new SizeStrata(List.of(Quadrature.certain(size.mean())));
    }
    return new SizeStrata(
        IntStream.range(0, LATTICES)
            .mapToObj(
                i ->
                    Quadrature.normalLattice(SPACING, (i + 0.5) / LATTICES, REACH)
                        .mapped(size::atScore))
            .toList());
  }

  public Quadrature draw(RandomStream random) {
    return lattices.get((int) (random.uniform() * lattices.size()));
  }
}
