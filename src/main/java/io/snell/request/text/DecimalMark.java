package io.snell.request.text;

/** What stands before a number's decimals. The other mark may then group its thousands. */
public enum DecimalMark {
  POINT,
  COMMA
}
