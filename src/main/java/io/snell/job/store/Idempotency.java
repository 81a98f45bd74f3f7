package io.snell.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.job.JobException;
import io.snell.pricing.BookSubmission;
import io.snell.pricing.Submission;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Digests of an idempotency key and of what was submitted under it. */
record Idempotency(String keyDigest, String requestDigest) {

  static @Nullable Idempotency of(
      @Nullable String key, @Nullable String label, List<Submission> submissions) {
    return of(key, label, submissions.stream().map(Submission::request));
  }

  static @Nullable Idempotency of(@Nullable String key, BookSubmission book) {
    return of(
        key, book.label(), Stream.concat(Stream.of(book.identity()), book.markets().stream()));
  }

  private static @Nullable Idempotency of(
      @Nullable String key, @Nullable String label, Stream<String> content) {
    if (key == null) {
      return null;
    }
    Stream<String> parts = Stream.concat(Stream.of(Objects.requireNonNullElse(label, "")), content);
    return new Idempotency(digest(Stream.of(key)), digest(parts));
  }

  /** Refuses a repeat whose content is not the one first stored under the key. */
  void checkRepeats(@Nullable String storedRequestDigest) {
    if (!requestDigest.equals(storedRequestDigest)) {
      throw new JobException.KeyReused();
    }
  }

  private static String digest(Stream<String> parts) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      parts.forEach(part -> sha.update((part.length() + ":" + part).getBytes(UTF_8)));
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256", e);
    }
  }
}
