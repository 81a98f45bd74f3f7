package io.snell.history.file;

import io.snell.request.input.Faults;
import io.snell.request.input.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Names several prices as a request accepts: briefly, and each in its own way. */
final class PriceNames {
  /** In UTF-16 units, so that a name is short enough however it is counted. */
  private static final int LONGEST = 40;

  private PriceNames() {}

  /** Returns the names that the options give, or else names made of the headings. */
  static List<String> of(List<String> headings, Options options) {
    List<String> given = options.given().name();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      names.add(
          given == null
              ? fromHeading(headings.get(i), names)
              : checked(given.get(i).strip(), names, options));
    }
    return names;
  }

  private static String checked(String name, List<String> earlier, Options options) {
    if (name.isEmpty() || name.length() > LONGEST) {
      throw options.refusal(
          "name",
          "Each must have from 1 to %s characters, but \"%s\" has %s."
              .formatted(LONGEST, Faults.brief(name), name.length()));
    } else if (Spelling.same(name, earlier).isPresent()) {
      throw options.refusal(
          "name", "Two prices are called \"%s\". Give each its own name.".formatted(name));
    }
    return name;
  }

  /** A heading that is like an earlier one, or becomes so when it is cut, gains a number. */
  private static String fromHeading(String heading, List<String> earlier) {
    String words = heading.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ").strip();
    String name = cut(words, LONGEST);
    for (int n = earlier.size() + 1;
        name.isEmpty() || Spelling.same(name, earlier).isPresent();
        n++) {
      name = (cut(words, LONGEST - 3) + " " + n).strip();
    }
    return name;
  }

  private static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
        .strip();
  }
}
