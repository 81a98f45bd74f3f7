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
import java.util.function.DoubleFunction;
import java.util.function.Function;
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

  private final Function<UnaryOperator<Fitted>, ModelJson> models;
  private final ModelJson chosen;
  private final AmbiguityJson ambiguity;
  private final List<AlternativeJson> alternatives = new ArrayList<>();

  private Alternatives(Function<UnaryOperator<Fitted>, ModelJson> models, AmbiguityJson ambiguity) {
    this.models = models;
    this.ambiguity = ambiguity;
    chosen = models.apply(fit -> fit);
  }

  /**
   * Returns those that differ from the chosen model, and that a request accepts with its set.
   *
   * @param models gives the model with a variant of each fit
   * @param halves gives the model of the later half, or of the earlier
   * @param histories the prices whose dates name the halves
   */
  static List<AlternativeJson> of(
      Function<UnaryOperator<Fitted>, ModelJson> models,
      Function<Boolean, ModelJson> halves,
      AmbiguityJson ambiguity,
      List<History> histories) {
    Alternatives all = new Alternatives(models, ambiguity);
    if (histories.stream().allMatch(history -> history.size() >= FEWEST_PRICES_TO_HALVE)) {
      all.add("earlierHalf", half(histories, false), halves.apply(false));
      all.add("laterHalf", half(histories, true), halves.apply(true));
    }
    all.addMoved("slower", "faster", "speeds of mean reversion", Set.of(Role.SPEED));
    all.addMoved("calmer", "wilder", "volatilities", VOLATILITIES);
    return all.alternatives;
  }

  private static String half(List<History> histories, boolean later) {
    String which = later ? "later" : "earlier";
    if (histories.size() > 1) {
      return "Fitted, with the correlations, to the %s half of each price's history."
          .formatted(which);
    }
    History history = histories.get(0);
    int last = history.size() - 1;
    return "Fitted to the %s half of the history, from %s to %s."
        .formatted(
            which, history.label(later ? last / 2 : 0), history.label(later ? last : last / 2));
  }

  private void addMoved(String lower, String higher, String what, Set<Role> roles) {
    DoubleFunction<ModelJson> moved =
        errors -> models.apply(fit -> fit.moved(roles::contains, errors));
    String words = "The %s are %s, by two standard errors.";
    add(lower, words.formatted(what, "lower"), moved.apply(-STANDARD_ERRORS));
    add(higher, words.formatted(what, "higher"), moved.apply(STANDARD_ERRORS));
  }

  private void add(String name, String description, ModelJson model) {
    if (!model.equals(chosen) && EstimatedAmbiguity.isAccepted(model, ambiguity)) {
      alternatives.add(
          AlternativeJson.builder().name(name).description(description).model(model).build());
    }
  }
}
