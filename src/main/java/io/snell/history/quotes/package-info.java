/**
 * Reads past forward curves, from a list or from a file in any of three layouts. Every price is
 * tied to its delivery period here, so that nothing later can take a roll for a move.
 */
@NullMarked
package io.snell.history.quotes;

import org.jspecify.annotations.NullMarked;
