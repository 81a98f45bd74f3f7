/** Days and local times in a zone, and how they become the years that the engine counts in. */
@NullMarked
package io.snell.request.time;

import org.jspecify.annotations.NullMarked;
