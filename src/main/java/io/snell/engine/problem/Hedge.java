package io.snell.engine.problem;

import io.snell.engine.product.Forwards;
import java.util.List;
import java.util.Optional;

/**
 * What the holder trades beside the product. The price is that of both together.
 *
 * @param factors the diffusive factors that are hedged continuously, so that no rival gives them a
 *     drift
 */
public record Hedge(Optional<Forwards> forwards, List<Integer> factors) {
  public static final Hedge NONE = new Hedge(Optional.empty(), List.of());

  public boolean isNone() {
    return forwards.isEmpty() && factors.isEmpty();
  }
}
