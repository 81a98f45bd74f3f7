package io.snell.engine.published.plan;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.market.FactorModel;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.Product;
import io.snell.engine.product.rights.RightsStates;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem in the form that every phase of the published method works on.
 *
 * @param held by date, the contract states on the way to it, reachable or not
 * @param starts today's contract state of each holding. Holdings are priced together, and differ
 *     only in their number of rights.
 * @param lanes the paths in a block
 */
public record PublishedProblem(
    PreparedProblem prepared,
    FactorModel model,
    AmbiguitySet ambiguity,
    RightsStates states,
    int[][] held,
    int[] starts,
    int lanes) {
  public static PublishedProblem of(PreparedProblem prepared, RightsStates states, int[] rights) {
    return new PublishedProblem(
        prepared,
        prepared.market().factorModel(),
        prepared.problem().statedSet(),
        states,
        IntStream.range(0, states.dates()).mapToObj(states::nodes).toArray(int[][]::new),
        Arrays.stream(rights).map(count -> states.stateOf(0, count, 0)).toArray(),
        lanesFor(states));
  }

  /** Returns a block that is long enough to vectorise, and short enough for many states. */
  static int lanesFor(RightsStates states) {
    return Math.max(32, Math.min(1024, (1 << 18) / (states.width() + states.dates() / 8)));
  }

  public Product contract() {
    return prepared.product();
  }

  public int assets() {
    return prepared.assets();
  }

  public int holdings() {
    return starts.length;
  }

  public int lastDate() {
    return contract().dates() - 1;
  }

  /** Returns the number of drivers; the Brownian ones come first. */
  public int drivers() {
    return model.brownianDrivers() + model.jumps().size();
  }

  /** Returns the fewest paths that may be weighted by a rival's density. */
  public double pathsForDensity() {
    double divergence = ambiguity.divergenceRate() * contract().maturity();
    return divergence > 0 ? AmbiguitySet.pathsForDensity(divergence) : 0;
  }
}
