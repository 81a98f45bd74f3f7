/**
 * What any fit of the continuation values offers. A poor fit widens the bounds and leaves them
 * true.
 */
@NullMarked
package io.snell.engine.fit;

import org.jspecify.annotations.NullMarked;
