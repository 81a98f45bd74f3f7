package io.snell.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.startup.CannotStart;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The configured keys, of which only digests are kept. */
final class ApiKeys {
  private static final Pattern ENTRY = Pattern.compile("([\\w.@-]{1,64}):([!-~]{16,})");

  private record Key(String name, ByteBuffer digest) {}

  private final List<Key> keys = new ArrayList<>();

  /** Reads entries of the form {@code name:secret}. No message repeats one. */
  ApiKeys(List<String> entries) {
    for (String entry : entries) {
      Matcher parts = ENTRY.matcher(entry.strip());
      String place = "Entry " + (keys.size() + 1) + " of snell.api-keys";
      if (!parts.matches()) {
        throw new CannotStart(
            place + " is not name:secret with a secret of at least 16 characters.",
            "Write SNELL_API_KEYS=desk:SECRET,risk:SECRET. A name has letters, digits and . _ @ -; `openssl rand -hex 24` makes a good secret.");
      }
      if (ownerOf(parts.group(2)).isPresent()) {
        throw new CannotStart(place + " repeats an earlier secret.", "Give each key its own.");
      }
      keys.add(new Key(parts.group(1), ByteBuffer.wrap(digest(parts.group(2)))));
    }
  }

  boolean isEmpty() {
    return keys.isEmpty();
  }

  /** Compares digests with every key, so the time taken says nothing of any secret. */
  Optional<String> ownerOf(String secret) {
    byte[] offered = digest(secret);
    String owner = null;
    for (Key key : keys) {
      if (MessageDigest.isEqual(key.digest().array(), offered)) {
        owner = key.name();
      }
    }
    return Optional.ofNullable(owner);
  }

  private static byte[] digest(String secret) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256", e);
    }
  }
}
