package io.snell.request.paste;

import io.snell.api.ReadingAnswersJson;
import io.snell.api.ReadingJson;
import io.snell.api.ReadingOptionJson;
import io.snell.api.ReadingQuestionJson;
import io.snell.api.ReadingRowJson;
import io.snell.request.input.Faults;
import io.snell.request.text.DecimalMark;
import io.snell.request.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the questions, faults and notes of one reading, and settles its conventions. */
final class Findings {
  private static final int MOST_LISTED = 100;

  /** One way to read the cells of a column. */
  record Convention<T>(String id, String name, Function<String, Optional<T>> read) {}

  /** What a convention made of each cell. */
  private record Trial<T>(Convention<T> convention, List<Optional<T>> values) {
    long successes() {
      return values.stream().filter(Optional::isPresent).count();
    }

    T value(int row) {
      return values.get(row).orElseThrow();
    }
  }

  private final ReadingAnswersJson answers;
  private final List<ReadingQuestionJson> questions = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Findings(@Nullable ReadingAnswersJson answers) {
    this.answers = answers == null ? ReadingAnswersJson.builder().build() : answers;
  }

  ReadingAnswersJson answers() {
    return answers;
  }

  void fault(String fault) {
    if (faults.size() < MOST_LISTED) {
      faults.add(fault);
    }
  }

  void fault(Cell cell, String cause) {
    fault(cell.place() + ": " + cause + ".");
  }

  void skip(String heading) {
    if (skipped.size() < MOST_LISTED) {
      skipped.add(Faults.brief(heading.strip()));
    }
  }

  void note(String note) {
    notes.add(note);
  }

  /** Asks a question, and returns the position of the option that was chosen, if any was. */
  Optional<Integer> ask(
      String id, String text, List<ReadingOptionJson> options, @Nullable String answer) {
    questions.add(ReadingQuestionJson.builder().id(id).text(text).options(options).build());
    return IntStream.range(0, options.size())
        .filter(i -> options.get(i).id().equals(answer))
        .boxed()
        .findFirst();
  }

  static ReadingOptionJson option(String id, String text) {
    return ReadingOptionJson.builder().id(id).text(text).build();
  }

  static String quote(String text) {
    return '"' + Faults.brief(text) + '"';
  }

  /** Reads numbers that share a decimal mark, and percentages as fractions. */
  Optional<List<Double>> fractions(List<Cell> cells) {
    return numbers("number", cells, Decimals::readFraction);
  }

  /** Reads prices that share a decimal mark. */
  Optional<List<Double>> prices(List<Cell> cells) {
    return numbers("price", cells, Decimals::read);
  }

  private Optional<List<Double>> numbers(
      String noun, List<Cell> cells, BiFunction<String, DecimalMark, Optional<Double>> read) {
    List<Convention<Double>> marks =
        List.of(
            new Convention<>("point", "Decimal point", text -> read.apply(text, DecimalMark.POINT)),
            new Convention<>(
                "comma", "Decimal comma", text -> read.apply(text, DecimalMark.COMMA)));
    return settle("number", noun, marks, cells, Faults::plain, answers.number());
  }

  /**
   * Reads cells by the one convention that fits them all, or records a question or the faults.
   *
   * @param question the id of the question, should there be one
   * @param noun what to call a cell in a message
   */
  <T> Optional<List<T>> settle(
      String question,
      String noun,
      List<Convention<T>> conventions,
      List<Cell> cells,
      Function<T, String> show,
      @Nullable String answer) {
    List<Trial<T>> trials =
        conventions.stream()
            .map(way -> new Trial<>(way, cells.stream().map(Cell::text).map(way.read()).toList()))
            .toList();
    List<Trial<T>> fitting = trials.stream().filter(t -> t.successes() == cells.size()).toList();
    if (fitting.isEmpty()) {
      blame(noun, trials, cells);
      return Optional.empty();
    }
    Optional<Integer> chosen = Optional.of(0);
    int telling = 0;
    for (int row = 0; row < cells.size(); row++) {
      telling = readings(fitting, row) > readings(fitting, telling) ? row : telling;
    }
    if (!cells.isEmpty() && readings(fitting, telling) > 1) {
      List<ReadingOptionJson> options = new ArrayList<>();
      for (Trial<T> trial : fitting) {
        Convention<T> way = trial.convention();
        options.add(option(way.id(), way.name() + ": " + show.apply(trial.value(telling))));
      }
      String text = "Which " + noun + " is " + quote(cells.get(telling).text()) + "?";
      chosen = ask(question, text, options, answer);
    }
    return chosen.map(i -> fitting.get(i).values().stream().map(Optional::orElseThrow).toList());
  }

  private static <T> long readings(List<Trial<T>> fitting, int row) {
    return fitting.stream().map(trial -> trial.value(row)).distinct().count();
  }

  /** Names the cells that the most nearly fitting convention cannot read. */
  private <T> void blame(String noun, List<Trial<T>> trials, List<Cell> cells) {
    Trial<T> nearest = Collections.max(trials, Comparator.comparingLong(Trial::successes));
    for (int i = 0; i < cells.size(); i++) {
      int row = i;
      Cell cell = cells.get(row);
      if (nearest.values().get(row).isPresent()) {
        continue;
      }
      if (cell.text().isEmpty()) {
        fault(cell, "the " + noun + " is missing");
      } else if (trials.stream().anyMatch(trial -> trial.values().get(row).isPresent())) {
        fault(cell, quote(cell.text()) + " is not written like the other " + noun + "s");
      } else {
        fault(cell, quote(cell.text()) + " is not a " + noun);
      }
    }
  }

  /** Returns the answer, which has no rows if anything was at fault. */
  ReadingJson with(List<ReadingRowJson> rows) {
    return ReadingJson.builder()
        .rows(faults.isEmpty() ? rows : List.of())
        .questions(questions)
        .faults(faults)
        .skipped(skipped)
        .notes(notes)
        .build();
  }
}
