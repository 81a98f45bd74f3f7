package io.snell.request.curve;

/**
 * What a stretch of time counts for in an average. At a level x, its prices sum to weight · x +
 * added.
 *
 * @param length in hours; but in days on a curve with neither shape nor blocks
 * @param weight the length times the mean of a shape's factors
 * @param added the length times the mean of a shape's amounts
 */
record Amount(double length, double weight, double added) {
  static final Amount NONE = flat(0);

  static Amount flat(double length) {
    return new Amount(length, length, 0);
  }

  /** Returns the average price at a level. */
  double price(double level) {
    return weight / length * level + added / length;
  }

  /** Returns the level that gives an average price. */
  double level(double price) {
    return (price - added / length) * levelByPrice();
  }

  double levelByPrice() {
    return length / weight;
  }
}
