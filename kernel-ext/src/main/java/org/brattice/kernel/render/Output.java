package org.brattice.kernel.render;

import java.util.Map;
import java.util.function.BiConsumer;

/**
 * One output of a cell.
 *
 * @param data its forms, by MIME type; there is always a {@code text/plain}
 * @param metadata hints for the front end
 */
public record Output(Map<String, Object> data, Map<String, Object> metadata) {
  static final String PLAIN = "text/plain";
  static final String HTML = "text/html";

  /** Takes no room. */
  public static final Output BLANK = text("");

  /** Plain text. */
  public static Output text(String text) {
    return new Output(Map.of(PLAIN, text), Map.of());
  }

  /** A rich form with its plain-text stand-in. */
  public static Output of(String mimeType, Object content, String text) {
    return new Output(Map.of(mimeType, content, PLAIN, text), Map.of());
  }

  /** Fills a kernel's own container. */
  public void copyTo(BiConsumer<String, Object> putData, BiConsumer<String, Object> putMetadata) {
    data.forEach(putData);
    metadata.forEach(putMetadata);
  }
}
