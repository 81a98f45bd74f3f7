package io.snell.request.dated;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a table leaves open.
 *
 * @param subject what shows the doubt, such as a cell in quotes; empty if the topic says it all
 * @param likely the choice that the table suggests, if any
 */
public record Doubt(Topic topic, String subject, List<Choice> choices, @Nullable Likely likely) {
  /** No more choices than these are worth listing. */
  public static final int MOST_LISTED = 100;

  /** What is in doubt. */
  public enum Topic {
    DATE_COLUMN,
    VALUE_COLUMN,
    SERIES,
    DATES,
    NUMBERS,
    ZONE
  }

  /**
   * One way to settle a doubt.
   *
   * @param example what would be read; may be empty
   */
  public record Choice(String id, String name, String example) {}

  /**
   * A choice that may be taken without asking.
   *
   * @param note what to tell the user then; empty if it goes without saying
   */
  public record Likely(int choice, String note) {}
}
