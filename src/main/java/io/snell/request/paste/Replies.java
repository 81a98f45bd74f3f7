package io.snell.request.paste;

import io.snell.api.ReadingAnswersJson;
import io.snell.api.ReadingJson;
import io.snell.api.ReadingOptionJson;
import io.snell.api.ReadingQuestionJson;
import io.snell.api.ReadingRowJson;
import io.snell.request.dated.Doubt;
import io.snell.request.dated.Doubt.Choice;
import io.snell.request.dated.Doubt.Topic;
import io.snell.request.dated.Findings;
import io.snell.request.input.Faults;
import io.snell.request.table.Cell;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the questions, faults and notes of one reading. Every doubt becomes a question. */
final class Replies implements Findings {
  /** The line of a text that was typed into a field, and so needs no place. */
  static final int IN_A_FIELD = 0;

  private final ReadingAnswersJson answers;
  private final String noun;
  private final List<ReadingQuestionJson> questions = new ArrayList<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private final List<String> skipped = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean isOpen;

  /** Starts with the user's answers so far, and with what to call one of the text's numbers. */
  Replies(@Nullable ReadingAnswersJson answers, String noun) {
    this.answers = answers == null ? ReadingAnswersJson.builder().build() : answers;
    this.noun = noun;
  }

  @Override
  public Optional<Integer> choose(Doubt doubt) {
    String subject = doubt.subject();
    if (doubt.topic() == Topic.ZONE && doubt.choices().size() == 1) {
      note(
          "%s, as it does in %s. The request needs a time zone with those clocks."
              .formatted(subject, doubt.choices().get(0).name()),
          "");
      return Optional.of(0);
    }
    return switch (doubt.topic()) {
      case DATE_COLUMN ->
          ask("dateColumn", "Which column has the dates?", doubt, answers.dateColumn());
      case VALUE_COLUMN ->
          ask("valueColumn", "Which column has the " + noun + "s?", doubt, answers.valueColumn());
      case SERIES -> ask("series", "Which rows are to be used?", doubt, answers.series());
      case DATES -> ask("date", "Which date is " + subject + "?", doubt, answers.date());
      case NUMBERS ->
          ask("number", "Which " + noun + " is " + subject + "?", doubt, answers.number());
      case ZONE ->
          ask(
              "timeZone",
              subject + ". Which is the request's time zone?",
              doubt,
              answers.timeZone());
    };
  }

  private Optional<Integer> ask(String id, String text, Doubt doubt, @Nullable String answer) {
    List<ReadingOptionJson> options =
        doubt.choices().stream().limit(Doubt.MOST_LISTED).map(Replies::option).toList();
    questions.add(ReadingQuestionJson.builder().id(id).text(text).options(options).build());
    Optional<Integer> chosen =
        IntStream.range(0, options.size())
            .filter(i -> options.get(i).id().equals(answer))
            .boxed()
            .findFirst();
    isOpen |= chosen.isEmpty();
    return chosen;
  }

  private static ReadingOptionJson option(Choice choice) {
    String text = choice.name() + (choice.example().isEmpty() ? "" : ": " + choice.example());
    return ReadingOptionJson.builder().id(choice.id()).text(text).build();
  }

  @Override
  public void unmet(String option, String detail) {
    fault(detail);
  }

  @Override
  public boolean isOpen() {
    return isOpen;
  }

  @Override
  public void fault(String fault) {
    if (!isOpen) {
      add(faults, fault);
    }
  }

  /** The remedies are for a file, and name its options. */
  @Override
  public void fault(Cell cell, String cause, String remedy) {
    fault(cell, cause);
  }

  void fault(Cell cell, String cause) {
    fault(place(cell) + ": " + cause + ".");
  }

  private static String place(Cell cell) {
    return cell.line() == IN_A_FIELD
        ? "The field"
        : "Line " + cell.line() + ", column " + (cell.column() + 1);
  }

  @Override
  public void title(TextRow row) {
    title(String.join(" ", row.cells()));
  }

  void title(String text) {
    add(skipped, Faults.brief(text.strip()));
  }

  @Override
  public void skip(int line, String reason) {
    note("Line " + line + " was left out: " + reason + ".", "");
  }

  @Override
  public void note(String note, String option) {
    add(notes, note);
  }

  private static void add(Collection<String> list, String text) {
    if (list.size() < Doubt.MOST_LISTED) {
      list.add(text);
    }
  }

  /** Returns the answer, which has no rows while there is a fault or an open question. */
  ReadingJson with(List<ReadingRowJson> rows) {
    return ReadingJson.builder()
        .rows(faults.isEmpty() && !isOpen ? rows : List.of())
        .questions(questions)
        .faults(List.copyOf(faults))
        .skipped(skipped)
        .notes(List.copyOf(notes))
        .build();
  }
}
