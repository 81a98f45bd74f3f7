/**
 * From a request to the problem that the engine solves.
 *
 * <p>Checking and mapping are apart on purpose. {@link io.snell.request.RequestChecks} runs once,
 * before a job is accepted, and may grow stricter. {@link io.snell.request.Resolved} checks
 * nothing, and must open every request that any release has stored.
 */
@NullMarked
package io.snell.request;

import org.jspecify.annotations.NullMarked;
