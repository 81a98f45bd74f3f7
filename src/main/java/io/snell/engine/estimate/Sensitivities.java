package io.snell.engine.estimate;

import java.util.List;

/**
 * Gammas and vegas of the worst-case price.
 *
 * @param gammas by asset, the second derivative by its spot, or by a parallel shift of its curve
 * @param vegas by asset or diffusive factor, the derivative by a parallel shift of its volatility
 */
public record Sensitivities(List<Double> gammas, List<Double> vegas) {}
