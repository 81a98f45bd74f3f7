package io.snell.web.output;

import io.snell.api.FormatJson;
import io.snell.pricing.csv.Table;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;

/** Sends one kind of answer as a {@link Table}. */
public final class Csv<T> implements HttpMessageConverter<T> {
  private static final MediaType TEXT_CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);

  private final Class<T> type;
  private final Function<T, Table<T>> table;

  /** Takes the way to choose the table that suits an answer. */
  public Csv(Class<T> type, Function<T, Table<T>> table) {
    this.type = type;
    this.table = table;
  }

  /** Starts an answer in the format asked for by name, or else in the one that Accept prefers. */
  public static ResponseEntity.BodyBuilder answer(@Nullable FormatJson format, String fileName) {
    ResponseEntity.BodyBuilder answer = ResponseEntity.ok().varyBy(HttpHeaders.ACCEPT);
    if (format == FormatJson.CSV) {
      ContentDisposition file = ContentDisposition.attachment().filename(fileName + ".csv").build();
      return answer.contentType(TEXT_CSV).headers(headers -> headers.setContentDisposition(file));
    }
    return format == FormatJson.JSON ? answer.contentType(MediaType.APPLICATION_JSON) : answer;
  }

  @Override
  public void write(T value, @Nullable MediaType contentType, HttpOutputMessage message)
      throws IOException {
    message.getHeaders().setContentType(TEXT_CSV);
    table
        .apply(value)
        .write(value, new OutputStreamWriter(message.getBody(), StandardCharsets.UTF_8));
  }

  @Override
  public boolean canWrite(Class<?> given, @Nullable MediaType mediaType) {
    return given == type && (mediaType == null || TEXT_CSV.isCompatibleWith(mediaType));
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return List.of(TEXT_CSV);
  }

  @Override
  public boolean canRead(Class<?> wanted, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public T read(Class<? extends T> wanted, HttpInputMessage message) {
    throw new UnsupportedOperationException("This converter only writes");
  }
}
