package io.snell.request.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells how a text's bytes are encoded. */
public final class Encodings {
  private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");
  private static final Charset SHIFT_JIS = Charset.forName("windows-31j");

  private Encodings() {}

  /**
   * Returns the encoding that the first bytes show, or else the declared one, or else UTF-8. JSON
   * and tables start with a Latin character, so a mark or a zero byte outranks what is declared.
   */
  public static Charset of(byte[] text, @Nullable Charset declared) {
    int start = text.length < 4 ? -1 : ByteBuffer.wrap(text).getInt();
    if (start >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    } else if ((start & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    } else if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
      return StandardCharsets.UTF_16BE;
    } else if (start >>> 16 == 0xFFFE || (start & 0xFF0000) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return declared == null || start >>> 8 == 0xEFBBBF ? StandardCharsets.UTF_8 : declared;
  }

  /**
   * Decodes a table. What is not valid UTF-8 is Shift-JIS if it reads as Japanese, and else
   * Windows-1252, in which spreadsheets save. If that is wrong it garbles only words, since all
   * such code pages agree on digits and signs.
   */
  public static String decodeTable(byte[] table, @Nullable Charset declared) {
    Charset charset = of(table, declared);
    boolean isOpen = charset.equals(StandardCharsets.UTF_8);
    return strictly(table, charset)
        .or(() -> isOpen && seemsJapanese(table) ? strictly(table, SHIFT_JIS) : Optional.empty())
        .orElseGet(() -> new String(table, isOpen ? WINDOWS_WESTERN : charset));
  }

  private static Optional<String> strictly(byte[] text, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(text)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /**
   * Looks for two kana or common kanji in a row. Each has two bytes, and the first is one that
   * Windows-1252 uses for rare punctuation.
   */
  private static boolean seemsJapanese(byte[] text) {
    IntPredicate leads = i -> text[i] >= (byte) 0x81 && text[i] <= (byte) 0x98;
    return IntStream.range(2, text.length).anyMatch(i -> leads.test(i - 2) && leads.test(i));
  }
}
