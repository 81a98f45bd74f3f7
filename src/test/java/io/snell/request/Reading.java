package io.snell.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.snell.api.FaultJson;
import io.snell.api.PricingRequestJson;
import io.snell.pricing.Submissions;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Refusal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads a body as the service does, with no server. */
final class Reading {
  private static final BodyReader<PricingRequestJson> READER =
      new BodyReader<>(PricingRequestJson.class, Submissions::check);

  private Reading() {}

  static Resolved resolve(byte[] body, Charset declared) {
    return Resolved.of(READER.read(body, declared));
  }

  static Resolved resolve(Object body) {
    return resolve(body.toString().getBytes(StandardCharsets.UTF_8), null);
  }

  static Refusal refusal(Object body) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> resolve(body));
    assertThat(refusal).as("the refusal of %s", body).isNotNull();
    return refusal;
  }

  static void assertOneFault(Object body, String pointer, String words) {
    Refusal refusal = refusal(body);
    assertThat(refusal.kind()).isEqualTo(Refusal.Kind.INVALID);
    assertThat(refusal.faults()).extracting(FaultJson::pointer).containsExactly(pointer);
    assertThat(refusal.faults().get(0).detail()).contains(words);
  }
}
