package io.snell.web.input;

import io.snell.request.input.Refusal;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/**
 * Unpacks a body sent with gzip, and names any other compression. It goes by the bytes rather than
 * by {@code Content-Encoding}, which some callers leave out and some set on a plain body.
 */
final class Compression {
  private static final Set<String> OTHERS = Set.of("br", "compress", "deflate", "zstd");

  private Compression() {}

  /** Reads a stream, and refuses one that is too long. */
  interface Limit {
    byte[] bytes(InputStream source) throws IOException;
  }

  /** Returns the body, unpacked no further than the limit on its size. */
  static byte[] unpack(byte[] body, Limit limit) throws IOException {
    if (body.length < 2 || body[0] != 0x1f || body[1] != (byte) 0x8b) {
      return body;
    }
    try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(body))) {
      return limit.bytes(unpacked);
    } catch (ZipException | EOFException e) {
      throw Refusal.unreadable("", "The body is packed with gzip, but is damaged or cut short.");
    }
  }

  /** Returns what to throw for a refused body: if it is unreadable, another coding may be why. */
  static RuntimeException explain(Refusal refusal, HttpHeaders headers) {
    boolean unread =
        refusal.kind() == Refusal.Kind.UNREADABLE
            || refusal.faults().stream().anyMatch(fault -> "".equals(fault.pointer()));
    return headers.getValuesAsList(HttpHeaders.CONTENT_ENCODING).stream()
        .map(coding -> coding.toLowerCase(Locale.ROOT))
        .filter(coding -> unread && OTHERS.contains(coding))
        .findFirst()
        .<RuntimeException>map(
            coding ->
                new ResponseStatusException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Snell cannot unpack Content-Encoding: %s. Send the body plain, or with gzip."
                        .formatted(coding)))
        .orElse(refusal);
  }
}
