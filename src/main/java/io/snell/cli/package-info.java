/**
 * The command line, which docs/reference/command-line.md explains. Its commands start no Spring
 * context, so they begin their work at once. {@link io.snell.cli.SnellCommand} lists them.
 */
@NullMarked
package io.snell.cli;

import org.jspecify.annotations.NullMarked;
