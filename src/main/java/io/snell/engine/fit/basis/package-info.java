/**
 * Bases of functions, least squares on them, and fitted coefficients as plain data.
 *
 * <p>A {@link io.snell.engine.fit.basis.Basis} maps the model's factors to a few coordinates and
 * lays tensor-product splines over combinations of those. Its description is complete: anyone can
 * evaluate a {@link io.snell.engine.fit.basis.FitStep} from it alone.
 */
@NullMarked
package io.snell.engine.fit.basis;

import org.jspecify.annotations.NullMarked;
