package io.snell.request.dated;

/** What a table is read as. */
public enum Purpose {
  /** Past prices, among which rows without a date are passed over. */
  HISTORY("price"),
  /** Quotes, which may be for periods. Every row counts. */
  CURVE("price"),
  /** Rates, volatilities or amounts, which may be percentages and be dated by tenors. */
  SERIES("value");

  private final String noun;

  Purpose(String noun) {
    this.noun = noun;
  }

  /** What to call one of the numbers in a message. */
  public String noun() {
    return noun;
  }
}
