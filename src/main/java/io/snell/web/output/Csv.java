package io.snell.web.output;

import io.snell.api.FormatJson;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;

/** Writes one kind of answer as CSV in which a spreadsheet finds no formula. */
public final class Csv<T> implements HttpMessageConverter<T> {
  private static final MediaType TEXT_CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);

  /** Where a cell could start with a formula, whichever separator the spreadsheet assumes. */
  private static final Pattern FORMULA =
      Pattern.compile("(?<=^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

  private final Class<T> type;
  private final List<String> header;
  private final Function<T, Stream<List<?>>> rows;

  /** Cells that are null are left empty. */
  Csv(Class<T> type, List<String> header, Function<T, Stream<List<?>>> rows) {
    this.type = type;
    this.header = header;
    this.rows = rows;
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
    Writer writer = new OutputStreamWriter(message.getBody(), StandardCharsets.UTF_8);
    CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180);
    printer.printRecord(header);
    for (Iterator<List<?>> each = rows.apply(value).iterator(); each.hasNext(); ) {
      printer.printRecord(each.next().stream().map(Csv::cell).toList());
    }
    printer.flush();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return FORMULA.matcher(text).replaceAll("'");
    }
    return value instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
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
