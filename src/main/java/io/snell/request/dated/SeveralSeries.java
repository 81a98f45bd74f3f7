package io.snell.request.dated;

import io.snell.request.dated.Doubt.Choice;
import io.snell.request.dated.Doubt.Topic;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Notices that the rows hold several series, such as countries, nodes or contracts, and finds the
 * columns that tell them apart.
 */
final class SeveralSeries {
  /** Up to this share of the rows may share a time: one in 25 does on the day of a doubled hour. */
  private static final double FEW = 0.05;

  private static final int MOST_TIMES = 200;
  private static final int MOST_CELLS = 100_000;
  private static final int MOST_LABELS = 3;
  private static final Pattern ZERO_OR_LESS = Pattern.compile("[-\u2212(].*\\d.*|0[.,0]*");

  private record Time(String date, String time, String interval) {
    static Time of(Entry entry) {
      return new Time(entry.date().text(), entry.time(), entry.interval());
    }
  }

  /** A row whose time another row has too. */
  private record Rival(Time time, TextRow row) {}

  private final List<Rival> rivals = new ArrayList<>();

  private SeveralSeries() {}

  /** Returns a filter for one series, or nothing if there are not several that a column names. */
  static Optional<RowFilter> choose(
      Layout layout, RowFilter filter, Entries entries, Findings findings) {
    Set<Time> shared = sharedTimes(entries.all);
    if (shared.isEmpty()) {
      return Optional.empty();
    }
    Map<Integer, Time> lines = new HashMap<>();
    for (Entry entry : entries.all) {
      if (shared.contains(Time.of(entry)) && lines.size() * layout.width() < MOST_CELLS) {
        lines.putIfAbsent(entry.row(), Time.of(entry));
      }
    }
    SeveralSeries series = new SeveralSeries();
    filter.read(
        row -> {
          Time time = lines.remove(row.line());
          if (time != null) {
            series.rivals.add(new Rival(time, row));
          }
          return !lines.isEmpty();
        });
    List<Integer> labels =
        series.labels(
            layout.columns(
                column ->
                    !entries.uses(column)
                        && !layout.headings().says(column, Meaning.CLOCK_CHANGE)));
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(filter.and(labels, series.ask(labels, filter, entries.all, findings)));
  }

  /** Returns the first times that have different numbers, unless there are only a few. */
  private static Set<Time> sharedTimes(List<Entry> entries) {
    Map<Time, Entry> first = new HashMap<>();
    Set<Time> shared = new HashSet<>();
    int count = 0;
    for (Entry entry : entries) {
      Entry other = entry.hasFigure() ? first.putIfAbsent(Time.of(entry), entry) : null;
      if (other != null && other.row() != entry.row() && !other.hasValuesOf(entry)) {
        count++;
        if (shared.size() < MOST_TIMES) {
          shared.add(Time.of(entry));
        }
      }
    }
    return count > FEW * entries.size() ? shared : Set.of();
  }

  /** Adds the column that tells the most rivals apart, for as long as that helps. */
  private List<Integer> labels(List<Integer> free) {
    List<Integer> candidates =
        free.stream()
            .filter(this::mayBeLabel)
            .sorted(Comparator.comparing(this::isNumeric))
            .toList();
    List<Integer> labels = new ArrayList<>();
    while (labels.size() < MOST_LABELS) {
      int best = -1;
      double most = toldApart(labels) + FEW * rivals.size() / (labels.isEmpty() ? 1 : 10);
      for (int column : candidates) {
        labels.add(column);
        long apart = toldApart(labels);
        labels.remove(labels.size() - 1);
        if (apart > most) {
          best = column;
          most = apart;
        }
      }
      if (best < 0) {
        break;
      }
      labels.add(best);
    }
    return labels;
  }

  /** Volumes and other prices differ between rivals too, but unlike a name they do not recur. */
  private boolean mayBeLabel(int column) {
    List<String> cells = rivals.stream().map(rival -> rival.row.cell(column)).toList();
    boolean recurs = 2 * cells.stream().distinct().count() <= cells.size();
    return isNumeric(column)
        ? recurs && cells.stream().allMatch(cell -> cell.matches("\\d*"))
        : recurs || toldApart(List.of()) < MOST_TIMES;
  }

  private boolean isNumeric(int column) {
    return rivals.stream()
        .map(rival -> rival.row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .allMatch(TextCells::isNumber);
  }

  private long toldApart(List<Integer> labels) {
    return rivals.stream()
        .map(rival -> List.of(rival.time, cells(rival.row, labels)))
        .distinct()
        .count();
  }

  /** The trial is with a series that reaches 0, since that needs the most options. */
  private List<String> ask(
      List<Integer> labels, RowFilter filter, List<Entry> entries, Findings findings) {
    int trialLine =
        entries.stream()
            .filter(
                entry ->
                    entry.values().stream()
                        .anyMatch(cell -> ZERO_OR_LESS.matcher(cell.text()).matches()))
            .findFirst()
            .orElse(entries.get(0))
            .row();
    Set<Integer> dataLines = entries.stream().map(Entry::row).collect(Collectors.toSet());
    Set<List<String>> found = new LinkedHashSet<>();
    List<String> trial = new ArrayList<>();
    filter.read(
        row -> {
          if (found.size() < Doubt.MOST_LISTED && dataLines.contains(row.line())) {
            found.add(cells(row, labels));
          }
          if (row.line() == trialLine) {
            trial.addAll(cells(row, labels));
          }
          return trial.isEmpty() || found.size() < Doubt.MOST_LISTED;
        });
    List<List<String>> series = List.copyOf(found);
    List<Choice> choices = new ArrayList<>();
    for (List<String> values : series) {
      String name =
          IntStream.range(0, labels.size())
              .mapToObj(i -> filter.condition(labels.get(i), values.get(i)))
              .collect(Collectors.joining(" and "));
      choices.add(new Choice(String.valueOf(choices.size()), name, ""));
    }
    return findings
        .choose(new Doubt(Topic.SERIES, "line " + firstRepeat(), choices, null))
        .map(series::get)
        .orElse(trial);
  }

  /** Returns the first line whose time an earlier one has. */
  private int firstRepeat() {
    Set<Time> seen = new HashSet<>();
    return rivals.stream()
        .filter(rival -> !seen.add(rival.time))
        .findFirst()
        .orElse(rivals.get(0))
        .row
        .line();
  }

  private static List<String> cells(TextRow row, List<Integer> columns) {
    return columns.stream().map(row::cell).toList();
  }
}
