package io.snell.web.output;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Sends Excel workbooks. One is made whole in the heap, so only a few are made at once. */
public final class Workbooks {
  private static final MediaType XLSX =
      new MediaType("application", "vnd.openxmlformats-officedocument.spreadsheetml.sheet");
  private static final Semaphore TURNS = new Semaphore(2, true);

  private Workbooks() {}

  public static ResponseEntity<Resource> answer(String fileName, Supplier<byte[]> make) {
    ContentDisposition file = ContentDisposition.attachment().filename(fileName + ".xlsx").build();
    TURNS.acquireUninterruptibly();
    try {
      return ResponseEntity.ok()
          .contentType(XLSX)
          .headers(headers -> headers.setContentDisposition(file))
          .body(new ByteArrayResource(make.get()));
    } finally {
      TURNS.release();
    }
  }
}
