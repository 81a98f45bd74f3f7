package io.snell.request.text;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the readers share: one spelling of spaces and dashes, the months' names, and short years.
 */
final class Words {
  /** No date, period or number is longer, so a longer text is turned down unread. */
  static final int LONGEST = 100;

  /** A two-digit year from this one on is in the 1900s, as in POSIX. */
  private static final int FIRST_OF_LAST_CENTURY = 69;

  private static final int SHORTEST_MONTH_NAME = 3;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Map<String, Integer> MONTHS = monthsByPrefix();

  private Words() {}

  /** Trims a text and gives it plain single spaces, hyphens and apostrophes, in lower case. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    boolean spaceDue = false;
    for (int i = 0; i < text.length(); i++) {
      char c = narrow(text.charAt(i));
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        spaceDue = !plain.isEmpty();
      } else if (Character.getType(c) != Character.FORMAT) {
        if (spaceDue) {
          plain.append(' ');
          spaceDue = false;
        }
        boolean dash = c == '\u2212' || (c >= '\u2010' && c <= '\u2014');
        plain.append(dash ? '-' : c == '\u2019' ? '\'' : Character.toLowerCase(c));
      }
    }
    return plain.toString();
  }

  /** East Asian keyboards type full-width digits and signs. */
  private static char narrow(char c) {
    return c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - '\uFF01' + '!') : c;
  }

  /** Returns the month, from 1 to 12, whose name starts with a word; 0 unless there is just one. */
  static int month(String word) {
    return MONTHS.getOrDefault(withoutAccents(word), 0);
  }

  /** Reads a year of two or four digits. */
  static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < FIRST_OF_LAST_CENTURY ? 2000 : 1900);
  }

  private static String withoutAccents(String word) {
    return ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD)).replaceAll("");
  }

  private static Map<String, Integer> monthsByPrefix() {
    Map<String, Integer> months = new HashMap<>(Map.of("mrz", 3, "mrt", 3, "maerz", 3));
    for (String language : List.of("en", "de", "fr", "es", "it", "nl")) {
      for (Month month : Month.values()) {
        String written = month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language));
        String name = withoutAccents(written.toLowerCase(Locale.ROOT));
        for (int end = SHORTEST_MONTH_NAME; end <= name.length(); end++) {
          months.merge(name.substring(0, end), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
        }
      }
    }
    return Map.copyOf(months);
  }
}
