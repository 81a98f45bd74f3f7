package io.snell.request.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares what a user typed with the words that the API knows. */
public final class Spelling {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}_-]");
  private static final int LONGEST_WORD = 60;

  private Spelling() {}

  /** Returns the option that differs only in case, spaces, hyphens and underscores. */
  public static Optional<String> same(String word, Collection<String> options) {
    if (options.contains(word)) {
      return Optional.of(word);
    }
    String folded = fold(word);
    return options.stream().filter(option -> fold(option).equals(folded)).findFirst();
  }

  /** Returns the option that a misspelt or shortened word most likely stands for. */
  public static Optional<String> nearest(String word, Collection<String> options) {
    if (word.length() < 3 || word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String folded = fold(word);
    int allowed = folded.length() < 5 ? 1 : 2;
    return options.stream()
        .filter(o -> fold(o).startsWith(folded) || distance(folded, fold(o)) <= allowed)
        .min(Comparator.comparingInt(option -> distance(folded, fold(option))));
  }

  /** Returns whether PostgreSQL can hold a text unchanged. */
  static boolean isStorable(String text) {
    return text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
  }

  /** Strips spaces from both ends, no-break ones too, and narrows full-width characters. */
  static String trim(String text) {
    StringBuilder narrow = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean wide = c >= '\uFF01' && c <= '\uFF5E';
      narrow.append(Character.isSpaceChar(c) ? ' ' : wide ? (char) (c - '\uFF01' + '!') : c);
    }
    return narrow.toString().strip();
  }

  private static String fold(String word) {
    return SEPARATORS.matcher(trim(word)).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Returns the fewest insertions, deletions and substitutions that turn one into the other. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int substitution = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
