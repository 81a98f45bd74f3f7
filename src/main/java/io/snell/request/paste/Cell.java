package io.snell.request.paste;

/**
 * A piece of the text.
 *
 * @param place where a user finds it, such as "Line 3, column 2"
 */
record Cell(String text, String place) {
  static Cell at(String text, int line, int column) {
    return new Cell(text, "Line " + line + ", column " + (column + 1));
  }
}
