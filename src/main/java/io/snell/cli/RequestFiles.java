package io.snell.cli;

import io.snell.api.BatchRequestJson;
import io.snell.api.PricingRequestJson;
import io.snell.pricing.Submission;
import io.snell.pricing.Submissions;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads files with the service's own readers. A file holds one request, or a batch of them. */
final class RequestFiles {
  private final BodyReader<PricingRequestJson> requests = requestReader();
  private final Terminal terminal;
  private final @Nullable Charset encoding;

  RequestFiles(Terminal terminal, @Nullable Charset encoding) {
    this.terminal = terminal;
    this.encoding = encoding;
  }

  static BodyReader<PricingRequestJson> requestReader() {
    return new BodyReader<>(PricingRequestJson.class, Submissions::check);
  }

  /** Returns the requests in a file, or throws a {@link Refusal} with their faults. */
  List<RequestEntry> read(Input file) throws IOException {
    byte[] body;
    try (InputStream source = file.open(terminal)) {
      body = BodyReader.bytes(source);
    }
    PricingRequestJson request;
    try {
      request = requests.read(body, encoding);
    } catch (Refusal refusal) {
      if (hasField(refusal, "/requests")) {
        return batch(file, body);
      } else if (hasField(refusal, "/deals")) {
        throw Refusal.field("", "This is a book. Price it with the command book.");
      }
      throw refusal;
    }
    return List.of(entry(file, "", request));
  }

  /** A batch or a book shows by a field that a single request may not have. */
  private static boolean hasField(Refusal asRequest, String pointer) {
    return asRequest.faults().stream().anyMatch(fault -> pointer.equals(fault.pointer()));
  }

  private List<RequestEntry> batch(Input file, byte[] body) {
    List<PricingRequestJson> batch =
        new BodyReader<>(BatchRequestJson.class, Submissions::check)
            .read(body, encoding)
            .requests();
    return IntStream.range(0, batch.size())
        .mapToObj(i -> entry(file, "/requests/" + i, batch.get(i)))
        .toList();
  }

  /** Takes a request that has passed its checks. */
  static RequestEntry entry(Input file, String pointer, PricingRequestJson request) {
    Submission submission = Submissions.of(request);
    requireRoom(submission, detail -> Submissions.tooBig(request, pointer, detail));
    return new RequestEntry(file, pointer, request.side(), submission);
  }

  static void requireRoom(Submission submission, Function<String, Refusal> refusal) {
    long needed = submission.footprint().leastBytes();
    if (needed > LocalPricer.MOST_BYTES) {
      throw refusal.apply(
          ("Pricing this needs at least %d MB, and may take %d MB, which is half of the heap. Use"
                  + " fewer dates, rights or factors; or start java with a larger -Xmx.")
              .formatted(Math.floorDiv(needed - 1, 1 << 20) + 1, LocalPricer.MOST_BYTES >> 20));
    }
  }
}
