package io.snell.web.input;

import io.snell.request.input.BodyReader;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Lets a {@link BodyReader} read one kind of body for a controller. */
public final class BodyConverter<T> implements HttpMessageConverter<T> {
  private final BodyReader<T> reader;
  private final Admission admission;

  public BodyConverter(Admission admission, Class<T> type, BiConsumer<T, Faults> checks) {
    this.admission = admission;
    reader = new BodyReader<>(type, checks);
  }

  @Override
  public T read(Class<? extends T> wanted, HttpInputMessage message) throws IOException {
    byte[] body = ticket().read(message.getBody());
    MediaType contentType = message.getHeaders().getContentType();
    try {
      return reader.read(body, contentType == null ? null : contentType.getCharset());
    } catch (Refusal refusal) {
      throw Compression.explain(refusal, message.getHeaders());
    }
  }

  /**
   * Returns a ticket that lasts until the controller returns, and so does not last through a wait.
   */
  private Admission.Ticket ticket() {
    var call = (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
    Admission.Ticket ticket = admission.enter(call.getRequest());
    call.registerDestructionCallback(
        Admission.class.getName(),
        () -> {
          ticket.close();
          forgetBody(call.getRequest());
        },
        RequestAttributes.SCOPE_REQUEST);
    return ticket;
  }

  /** Spring keeps what was read in the model of a call that waits, though nothing uses it again. */
  private static void forgetBody(HttpServletRequest request) {
    Object[] kept = WebAsyncUtils.getAsyncManager(request).getConcurrentResultContext();
    if (kept != null && kept.length > 0 && kept[0] instanceof ModelAndViewContainer call) {
      call.getModel().clear();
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
