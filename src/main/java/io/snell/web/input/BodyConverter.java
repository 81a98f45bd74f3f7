package io.snell.web.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import tools.jackson.databind.JsonNode;

/** Reads one kind of body for a controller, or refuses it with every fault that it has. */
public final class BodyConverter<T> implements HttpMessageConverter<T> {
  private static final int MOST_BYTES = 8 << 20;
  private static final int SMALL_BYTES = 256 << 10;

  /** A tree takes many times the memory of its text, so large bodies are read in turn. */
  private static final Semaphore LARGE_BODY = new Semaphore(1, true);

  private final Class<T> type;
  private final JsonNode schema;
  private final BiConsumer<T, Faults> checks;

  /**
   * Prepares to read a generated record.
   *
   * @param checks finds what the schema cannot say; fields that are not {@link Faults#sound} may be
   *     null, whatever their declaration
   */
  public BodyConverter(Class<T> type, BiConsumer<T, Faults> checks) {
    this.type = type;
    this.checks = checks;
    schema = Schemas.named(type.getSimpleName().replaceFirst("Json$", ""));
  }

  @Override
  public T read(Class<? extends T> wanted, HttpInputMessage message) throws IOException {
    byte[] body = message.getBody().readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      throw Refusal.of(
          HttpStatus.CONTENT_TOO_LARGE,
          "The body is over the limit of 8 MiB. Split it into smaller batches.");
    }
    MediaType contentType = message.getHeaders().getContentType();
    Charset declared = contentType == null ? null : contentType.getCharset();
    if (body.length <= SMALL_BYTES) {
      return read(body, declared);
    }
    LARGE_BODY.acquireUninterruptibly();
    try {
      return read(body, declared);
    } finally {
      LARGE_BODY.release();
    }
  }

  /** Returns the record that a body stands for, or throws a {@link Refusal}. */
  public T read(byte[] body, @Nullable Charset declared) {
    Faults faults = new Faults();
    JsonNode tidy = new Tidier(faults).tidy(BodyParser.parse(body, declared, faults), schema, "");
    if (tidy.isNull()) {
      faults.refuseIfAny();
    }
    T value = Json.MAPPER.treeToValue(tidy, type);
    checks.accept(value, faults);
    faults.refuseIfAny();
    return value;
  }

  @Override
  public boolean canRead(Class<?> wanted, @Nullable MediaType mediaType) {
    return wanted == type;
  }

  @Override
  public boolean canWrite(Class<?> given, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return List.of(MediaType.APPLICATION_JSON);
  }

  @Override
  public void write(T value, @Nullable MediaType contentType, HttpOutputMessage message) {
    throw new UnsupportedOperationException("This converter only reads");
  }
}
