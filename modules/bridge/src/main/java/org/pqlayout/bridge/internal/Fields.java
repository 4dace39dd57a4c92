package org.pqlayout.bridge.internal;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Named values as one line of text, {@code a=1&b=two+words}. Readers skip unknown names. */
public final class Fields {
  private final Map<String, String> values = new LinkedHashMap<>();

  public static Fields parse(String text) {
    Fields fields = new Fields();
    for (String field : text.split("&")) {
      int equals = field.indexOf('=');
      if (equals > 0) {
        fields.put(
            field.substring(0, equals),
            URLDecoder.decode(field.substring(equals + 1), StandardCharsets.UTF_8));
      }
    }
    return fields;
  }

  /** Leaves a null value out. */
  public Fields put(String name, Object value) {
    if (value != null) {
      values.put(name, value.toString());
    }
    return this;
  }

  public Optional<String> find(String name) {
    return Optional.ofNullable(values.get(name));
  }

  public String get(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("No field " + name));
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(e -> e.getKey() + "=" + URLEncoder.encode(e.getValue(), StandardCharsets.UTF_8))
        .collect(Collectors.joining("&"));
  }
}
