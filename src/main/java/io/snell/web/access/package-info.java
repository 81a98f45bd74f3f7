/**
 * Who may call, and from where.
 *
 * <p>With API keys, the name of a caller's key owns the caller's jobs. Without keys every caller is
 * the same owner, so Snell stays on loopback and makes sure that the caller is not some other
 * site's page in the user's browser. The page and the API's description hold no data and need no
 * key.
 */
@NullMarked
package io.snell.web.access;

import org.jspecify.annotations.NullMarked;
