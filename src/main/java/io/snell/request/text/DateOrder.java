package io.snell.request.text;

/** How to take a date of three numbers that does not start with a four-digit year. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  /** Fits only dates whose three numbers have two digits, such as {@code 27-01-31}. */
  YEAR_FIRST
}
