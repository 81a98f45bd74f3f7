package io.snell.cli;

import io.snell.api.PricingRequestJson;
import io.snell.request.input.Json;

/**
 * Prepares to read requests while the arguments are still being parsed.
 *
 * <p>Parsing the arguments, reading the schemas and inspecting the records each take a few tenths
 * of a second, mostly to load classes, and none needs another. The last two are cached, so doing
 * them early on other threads leaves nothing to hand over.
 */
final class HeadStart {
  private HeadStart() {}

  static void begin() {
    inBackground(RequestFiles::requestReader);
    inBackground(() -> Json.MAPPER.readerFor(PricingRequestJson.class));
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "head-start");
    thread.setDaemon(true);
    thread.start();
  }
}
