package io.snell.request.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads one kind of JSON body, or refuses it with every fault that it has. */
public final class BodyReader<T> {
  private static final int MOST_BYTES = 8 << 20;

  private final Class<T> type;
  private final JsonNode schema;
  private final BiConsumer<T, Faults> checks;

  /**
   * Prepares to read a generated record.
   *
   * @param checks finds what the schema cannot say; fields that are not {@link Faults#sound} may be
   *     null, whatever their declaration
   * @throws IllegalStateException if the record's schema has a rule that would not be enforced
   */
  public BodyReader(Class<T> type, BiConsumer<T, Faults> checks) {
    this.type = type;
    this.checks = checks;
    String name = type.getSimpleName().replaceFirst("Json$", "");
    schema = Schemas.named(name);
    Keywords.requireKnown(schema, name);
  }

  /** Returns the bytes of a body, or throws a {@link Refusal} if there are too many. */
  public static byte[] bytes(InputStream source) throws IOException {
    byte[] body = source.readNBytes(MOST_BYTES + 1);
    requireSize(body.length);
    return body;
  }

  /** Throws a {@link Refusal} if a body of so many bytes is too large. */
  public static void requireSize(long bytes) {
    if (bytes > MOST_BYTES) {
      throw Refusal.tooLarge("The body is over the limit of 8 MiB. Split it into smaller batches.");
    }
  }

  public Class<T> type() {
    return type;
  }

  /**
   * Returns the record that a body stands for, or throws a {@link Refusal}.
   *
   * @param declared the encoding that the sender named, if any
   */
  public T read(byte[] body, @Nullable Charset declared) {
    Faults faults = new Faults();
    JsonNode written = BodyParser.parse(body, declared, faults);
    JsonNode canonical = new SchemaChecker(faults).check(written, schema, "");
    if (canonical.isNull()) {
      faults.refuseIfAny();
    }
    T value = Json.MAPPER.treeToValue(canonical, type);
    checks.accept(value, faults);
    faults.refuseIfAny();
    return value;
  }
}
