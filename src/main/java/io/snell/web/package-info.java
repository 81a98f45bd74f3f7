/**
 * The HTTP face of Snell.
 *
 * <p>openapi/snell.yaml is the source of truth: the interfaces that the controllers implement and
 * the records whose names end in {@code Json} are generated from it into {@code io.snell.api}. A
 * request is read by {@code web.input}, checked and turned into the engine's terms by {@code
 * web.request}, and stored as JSON by the job service, which later hands it to {@code web.pricing}.
 * {@code web.exercise} answers questions from the stored fit.
 */
@NullMarked
package io.snell.web;

import org.jspecify.annotations.NullMarked;
