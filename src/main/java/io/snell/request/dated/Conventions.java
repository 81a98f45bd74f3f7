package io.snell.request.dated;

import io.snell.request.dated.Doubt.Choice;
import io.snell.request.dated.Doubt.Likely;
import io.snell.request.dated.Doubt.Topic;
import io.snell.request.table.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The ways in which a column may be written, such as day first or with a decimal comma. Each is
 * tried on the whole column. If several fit and they disagree, that is a doubt. If none fits, the
 * cells at fault are named.
 *
 * @param noun what to call a cell in a message
 * @param remedy says what to do about a text that no convention reads
 */
record Conventions<T>(
    Topic topic,
    String noun,
    List<Convention<T>> all,
    Function<T, String> show,
    UnaryOperator<String> remedy) {

  /** One way to read cells. */
  record Convention<T>(String id, String name, Function<String, Optional<T>> read) {}

  /** What a convention made of every cell. */
  record Reading<T>(Convention<T> convention, List<T> values) {}

  /**
   * Reads cells by one convention, unless none fits.
   *
   * @param allowed those that the user has not ruled out
   * @param likely picks among readings that disagree, given the row where they disagree most
   */
  Optional<List<T>> read(
      List<Cell> cells,
      List<Convention<T>> allowed,
      BiFunction<List<Reading<T>>, Integer, Optional<Likely>> likely,
      Findings findings) {
    List<Reading<T>> fitting = new ArrayList<>();
    allowed.forEach(convention -> readAll(cells, convention).ifPresent(fitting::add));
    if (fitting.isEmpty()) {
      blame(cells, allowed, findings);
      return Optional.empty();
    }
    int telling = -1;
    long most = 1;
    for (int row = 0; row < cells.size() && most < fitting.size(); row++) {
      int at = row;
      long count = fitting.stream().map(reading -> reading.values.get(at)).distinct().count();
      telling = count > most ? row : telling;
      most = Math.max(most, count);
    }
    if (telling < 0) {
      return Optional.of(fitting.get(0).values);
    }
    List<Choice> choices = new ArrayList<>();
    for (Reading<T> reading : fitting) {
      Convention<T> way = reading.convention;
      choices.add(new Choice(way.id, way.name, show.apply(reading.values.get(telling))));
    }
    Likely guess = likely.apply(fitting, telling).orElse(null);
    Doubt doubt = new Doubt(topic, cells.get(telling).quoted(), choices, guess);
    int trial = guess == null ? 0 : guess.choice();
    return Optional.of(fitting.get(findings.choose(doubt).orElse(trial)).values);
  }

  /** A text that repeats the one before, as a date does beside its hours, is read only once. */
  private Optional<Reading<T>> readAll(List<Cell> cells, Convention<T> convention) {
    List<T> values = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String text = cells.get(i).text();
      boolean repeats = i > 0 && text.equals(cells.get(i - 1).text());
      Optional<T> value = repeats ? Optional.of(values.get(i - 1)) : convention.read.apply(text);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      values.add(value.get());
    }
    return Optional.of(new Reading<>(convention, values));
  }

  /** Names the cells that the most nearly fitting convention cannot read. */
  private void blame(List<Cell> cells, List<Convention<T>> allowed, Findings findings) {
    List<Long> successes =
        allowed.stream()
            .map(way -> cells.stream().filter(cell -> reads(way, cell)).count())
            .toList();
    Convention<T> nearest =
        allowed.get(successes.indexOf(Collections.max(successes, Comparator.naturalOrder())));
    cells.stream()
        .filter(cell -> !reads(nearest, cell))
        .distinct()
        .limit(Doubt.MOST_LISTED)
        .forEach(
            cell -> {
              if (cell.text().isEmpty()) {
                findings.fault(cell, "the " + noun + " is missing", "");
              } else if (all.stream().anyMatch(way -> reads(way, cell))) {
                findings.fault(
                    cell,
                    cell.quoted() + " is not written like the other " + noun + "s",
                    "They are read as \"" + nearest.name.toLowerCase(Locale.ROOT) + "\".");
              } else {
                findings.fault(
                    cell, cell.quoted() + " is not a " + noun, remedy.apply(cell.text()));
              }
            });
  }

  private boolean reads(Convention<T> convention, Cell cell) {
    return convention.read.apply(cell.text()).isPresent();
  }
}
