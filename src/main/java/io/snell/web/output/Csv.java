package io.snell.web.output;

import io.snell.api.FormatJson;
import io.snell.pricing.csv.Table;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.util.MimeTypeUtils;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Sends one kind of answer as a {@link Table}. */
public final class Csv<T> implements HttpMessageConverter<T> {
  private static final MediaType TEXT_CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);

  private static final String SEPARATOR = "separator";
  private static final MediaType EUROPEAN_CSV =
      new MediaType(TEXT_CSV, Map.of("charset", "UTF-8", SEPARATOR, "semicolon"));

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
    if (format != null && format != FormatJson.JSON) {
      ContentDisposition file = ContentDisposition.attachment().filename(fileName + ".csv").build();
      return answer
          .contentType(format == FormatJson.CSV ? TEXT_CSV : EUROPEAN_CSV)
          .headers(headers -> headers.setContentDisposition(file));
    }
    return format == FormatJson.JSON ? answer.contentType(MediaType.APPLICATION_JSON) : answer;
  }

  /** Returns whether {@link #answer} leads to CSV. Call it on the request's thread. */
  public static boolean isWanted(@Nullable FormatJson format) {
    if (format != null) {
      return format != FormatJson.JSON;
    }
    var call = (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
    List<MediaType> accepted =
        new ArrayList<>(new ServletServerHttpRequest(call.getRequest()).getHeaders().getAccept());
    MimeTypeUtils.sortBySpecificity(accepted);
    return accepted.stream()
        .filter(type -> type.includes(TEXT_CSV) || type.includes(MediaType.APPLICATION_JSON))
        .findFirst()
        .filter(type -> !type.includes(MediaType.APPLICATION_JSON))
        .isPresent();
  }

  /** A table that failed on the way, perhaps after some of its rows had been sent. */
  static final class Unfinished extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unfinished(RuntimeException cause) {
      super("A table could not be finished", cause);
    }
  }

  @Override
  public void write(T value, @Nullable MediaType contentType, HttpOutputMessage message)
      throws IOException {
    boolean european =
        contentType != null && "semicolon".equals(contentType.getParameter(SEPARATOR));
    message.getHeaders().setContentType(european ? EUROPEAN_CSV : TEXT_CSV);
    try {
      table
          .apply(value)
          .european(european)
          .write(value, new OutputStreamWriter(message.getBody(), StandardCharsets.UTF_8));
    } catch (RuntimeException e) {
      throw new Unfinished(e);
    }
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
