package io.snell.web.input;

import io.snell.request.input.BodyReader;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Lets a {@link BodyReader} read one kind of body for a controller. */
public final class BodyConverter<T> implements HttpMessageConverter<T> {
  private final BodyReader<T> reader;

  public BodyConverter(Class<T> type, BiConsumer<T, Faults> checks) {
    reader = new BodyReader<>(type, checks);
  }

  @Override
  public T read(Class<? extends T> wanted, HttpInputMessage message) throws IOException {
    byte[] body = Compression.unpack(BodyReader.bytes(message.getBody()), BodyReader::bytes);
    MediaType contentType = message.getHeaders().getContentType();
    try {
      return reader.read(body, contentType == null ? null : contentType.getCharset());
    } catch (Refusal refusal) {
      throw Compression.explain(refusal, message.getHeaders());
    }
  }

  @Override
  public boolean canRead(Class<?> wanted, @Nullable MediaType mediaType) {
    return wanted == reader.type();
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
