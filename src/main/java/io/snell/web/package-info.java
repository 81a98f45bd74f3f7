/**
 * The HTTP face of Snell.
 *
 * <p>openapi/snell.yaml is the source of truth: the interfaces that the controllers implement and
 * the records whose names end in {@code Json} are generated from it into {@code io.snell.api}. A
 * controller has {@code io.snell.request} read the body and hands it to the job service. Questions
 * about a stored fit go to {@code io.snell.pricing.exercise}.
 */
@NullMarked
package io.snell.web;

import org.jspecify.annotations.NullMarked;
