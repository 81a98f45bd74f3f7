package io.snell.engine;

/**
 * The heap that pricing a problem takes, known before any work is done.
 *
 * @param leastBytes what the coarsest fit needs; with less the problem cannot be priced
 * @param preferredBytes what the finest fit that the settings could call for needs
 */
public record Footprint(long leastBytes, long preferredBytes) {}
