package io.snell.request.dated;

import io.snell.request.table.Cell;
import io.snell.request.text.TextRow;
import java.util.Optional;

/** Hears what the reading of a table finds, and settles its doubts. */
public interface Findings {
  /**
   * Returns the position of a choice, or nothing to leave the doubt open. The reading then goes on
   * with a trial choice, so that all its doubts are heard in one go.
   */
  Optional<Integer> choose(Doubt doubt);

  /** Hears that a wish names something that the table lacks. That too is an open doubt. */
  void unmet(String option, String detail);

  /** Whether a doubt is open. What is read from then on, faults included, is only a trial. */
  boolean isOpen();

  /** Hears of a fault in the table as a whole, in whole sentences. */
  void fault(String fault);

  /**
   * Hears of a fault in a cell.
   *
   * @param cause a clause, such as {@code "3x4" is not a price}
   * @param remedy whole sentences, or empty
   */
  void fault(Cell cell, String cause, String remedy);

  /** Hears of a title or a row of headings above the data. */
  void title(TextRow row);

  /** Hears of a row that was passed over. */
  void skip(int line, String reason);

  /**
   * Hears what was assumed.
   *
   * @param option the one that overrules it, or empty
   */
  void note(String note, String option);
}
