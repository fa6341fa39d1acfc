package org.brattice.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The answer to a request: named numbers, texts and lists of them. */
final class Reply {
  /** Python reads a bare {@code Infinity} or {@code NaN} as the number. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private final Map<String, Object> fields = new LinkedHashMap<>();

  Reply with(String key, Object value) {
    fields.put(key, value);
    return this;
  }

  /** The seconds since a reading of {@link System#nanoTime()}. */
  static double secondsSince(long start) {
    return (System.nanoTime() - start) * 1e-9;
  }

  String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        out.writeFieldName(field.getKey());
        if (field.getValue() instanceof double[] numbers) {
          out.writeArray(numbers, 0, numbers.length);
        } else if (field.getValue() instanceof List<?> items) {
          out.writeStartArray();
          for (Object item : items) {
            out.writeObject(item);
          }
          out.writeEndArray();
        } else {
          out.writeObject(field.getValue());
        }
      }
      out.writeEndObject();
    }
    return text.toString();
  }
}
