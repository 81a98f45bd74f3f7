package io.snell.engine.ambiguity;

/**
 * How far rival models can stray from the reference within one step, by Cauchy–Schwarz on their
 * density D, for which E D² ≤ exp(ℓ² s).
 *
 * @param length h
 * @param gain √(∫ E D² ds), so that E_Q ∫ |F| ds ≤ gain · √(E ∫ F² ds)
 * @param bias √(∫ Var D ds), so that E_Q ∫ F ds ≤ E ∫ F ds + bias · √(E ∫ F² ds)
 */
public record Horizon(double length, double gain, double bias) {

  /** Returns the horizon of a step of length h, for the {@link AmbiguitySet#divergenceRate} ℓ². */
  public static Horizon of(double length, double divergenceRate) {
    double x = divergenceRate * length;
    // (eˣ − 1) / x − 1 cancels badly for small x, where x (1 + x) / 2 is just above it.
    double excess = x < 1e-4 ? x * (1 + x) / 2 : Math.expm1(x) / x - 1;
    return new Horizon(length, Math.sqrt(length * (1 + excess)), Math.sqrt(length * excess));
  }
}
