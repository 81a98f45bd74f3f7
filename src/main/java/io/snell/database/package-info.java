/**
 * The PostgreSQL that Snell starts for itself when it is given none.
 *
 * <p>It is a real server in a child process, as durable as any other. It listens on loopback, asks
 * for a generated password, and keeps everything in one folder that only one Snell may use at a
 * time.
 */
@NullMarked
package io.snell.database;

import org.jspecify.annotations.NullMarked;
