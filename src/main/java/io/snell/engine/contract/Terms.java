package io.snell.engine.contract;

/** How much the holder may and must take: whole rights, or any real volume. */
public sealed interface Terms permits Rights, Storage {}
