package io.snell.history;

import io.snell.api.AlternativeJson;
import io.snell.api.AmbiguityJson;
import io.snell.api.ModelJson;
import io.snell.history.file.History;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Parameter.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Other plausible models. The halves of the history show how far the market itself has changed, and
 * the standard errors how far the estimates could be off if it has not.
 */
final class Alternatives {
  private static final double STANDARD_ERRORS = 2;

  /** Each half then has as many prices as a whole history needs. */
  private static final int FEWEST_PRICES_TO_HALVE = 60;

  private static final Set<Role> VOLATILITIES =
      Set.of(Role.VOLATILITY, Role.LONG_TERM_VOLATILITY, Role.SEASONAL_VOLATILITY);

  private final FittedModels fitted;
  private final ModelJson chosen;
  private final AmbiguityJson ambiguity;
  private final List<AlternativeJson> alternatives = new ArrayList<>();

  private Alternatives(FittedModels fitted, AmbiguityJson ambiguity) {
    this.fitted = fitted;
    this.ambiguity = ambiguity;
    chosen = fitted.model();
  }

  /**
   * Returns those that differ from the chosen model, and that a request accepts with its set.
   *
   * @param history the prices whose dates name the halves
   */
  static List<AlternativeJson> of(FittedModels fitted, AmbiguityJson ambiguity, History history) {
    Alternatives all = new Alternatives(fitted, ambiguity);
    int last = history.size() - 1;
    if (history.size() >= FEWEST_PRICES_TO_HALVE) {
      String half = "Fitted to the %s half of the history, from %s to %s.";
      all.add(
          "earlierHalf",
          half.formatted("earlier", history.label(0), history.label(last / 2)),
          fit -> fit.onHalf(false));
      all.add(
          "laterHalf",
          half.formatted("later", history.label(last / 2), history.label(last)),
          fit -> fit.onHalf(true));
    }
    all.addMoved("slower", "faster", "speeds of mean reversion", Set.of(Role.SPEED));
    all.addMoved("calmer", "wilder", "volatilities", VOLATILITIES);
    return all.alternatives;
  }

  private void addMoved(String lower, String higher, String what, Set<Role> roles) {
    String moved = "The %s are %s, by two standard errors.";
    add(lower, moved.formatted(what, "lower"), fit -> fit.moved(roles::contains, -STANDARD_ERRORS));
    add(
        higher,
        moved.formatted(what, "higher"),
        fit -> fit.moved(roles::contains, STANDARD_ERRORS));
  }

  private void add(String name, String description, UnaryOperator<Fitted> variant) {
    ModelJson model = fitted.model(variant);
    if (!model.equals(chosen) && EstimatedAmbiguity.isAccepted(model, ambiguity)) {
      alternatives.add(
          AlternativeJson.builder().name(name).description(description).model(model).build());
    }
  }
}
