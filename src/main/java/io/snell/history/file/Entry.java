package io.snell.history.file;

/**
 * A row that has a date, which is still as it was written.
 *
 * @param row its line in a file, or its position in a list
 * @param hour the cell of a column that numbers the day's hours, or {@link #NO_HOUR}
 * @param prices by column; NaN where there is none
 */
record Entry(int row, String date, int hour, double[] prices) {
  static final int NO_HOUR = -1;
}
