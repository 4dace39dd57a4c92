package org.pqlayout.formats.internal.graphs;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/** Streams the nodes and edges of a JSON file, wherever its tool has put them. */
final class JsonElements {
  private static final Set<String> LISTS =
      Set.of("nodes", "vertices", "edges", "links", "elements");
  private static final Set<String> WRAPPERS =
      Set.of("graph", "graphs", "options", "elements", "data");

  /** Their entries are the element's own attributes. */
  private static final Set<String> HOLDERS = Set.of("data", "attributes", "metadata", "properties");

  private static final Pattern LINE = Pattern.compile("at line (\\d+)");

  private final Map<String, String> properties = new HashMap<>();

  /** A list under one of these keys is a value: networkx writes the node (0, 1) as [0, 1]. */
  private static final Pattern LIST_VALUED =
      Pattern.compile("(?i)id|key|name|source|target|from|to|weight|value");

  private final Source file;
  private final ValueLimit text;
  private final JsonReader json;
  private final Consumer<JsonElement> visitor;

  private JsonElements(Source file, ValueLimit text, Consumer<JsonElement> visitor) {
    this.file = file;
    this.text = text;
    this.visitor = visitor;
    json = new JsonReader(text);
    // Python writes NaN.
    json.setStrictness(Strictness.LENIENT);
  }

  /** Visits each element, and returns the plain values beside the lists. */
  static Map<String, String> read(Source file, Consumer<JsonElement> visitor) throws IOException {
    try (ValueLimit text = new ValueLimit(file.text())) {
      JsonElements elements = new JsonElements(file, text, visitor);
      try {
        while (elements.json.peek() != JsonToken.END_DOCUMENT) {
          elements.readValue("", 0);
        }
      } catch (MalformedJsonException | EOFException | IllegalStateException fault) {
        throw file.error(
            elements.line(), "the JSON is damaged or cut short; mend it or save it again");
      }
      return elements.properties;
    }
  }

  private void readValue(String name, int depth) throws IOException {
    Limits.check(depth, Limits.DEPTH, "nested level", file.name());
    JsonToken token = json.peek();
    boolean isEntered = name.isEmpty() || LISTS.contains(name) || WRAPPERS.contains(name);
    if (token == JsonToken.BEGIN_ARRAY && isEntered && !name.equals("graph")) {
      for (json.beginArray(); json.hasNext(); ) {
        if (name.equals("graphs")) {
          readValue(name, depth + 1);
        } else {
          readElement(name, null);
        }
      }
      json.endArray();
    } else if (token == JsonToken.BEGIN_OBJECT && isEntered) {
      for (json.beginObject(); json.hasNext(); ) {
        String key = limited(json::nextName);
        if (name.equals("nodes")) {
          readElement(name, key);
        } else {
          readValue(key.toLowerCase(Locale.ROOT), depth + 1);
        }
      }
      json.endObject();
    } else {
      properties.putIfAbsent(name, scalar());
    }
  }

  /** A node may be a bare id, and an edge a list of its ends and its weight. */
  private void readElement(String list, String id) throws IOException {
    JsonToken token = json.peek();
    JsonElement element = new JsonElement(list, line());
    if (id != null) {
      element.own.put("id", id);
    }
    if (token == JsonToken.BEGIN_OBJECT) {
      flatten("", element, element.own, 0);
    } else if (token == JsonToken.BEGIN_ARRAY && list.matches("nodes|vertices")) {
      readNodeList(element);
    } else if (token == JsonToken.BEGIN_ARRAY) {
      readEdgeList(element);
    } else {
      put("id", element, element.own);
    }
    visitor.accept(element);
  }

  /** The list is an id, such as [0, 1], or an id and its attributes. */
  private void readNodeList(JsonElement node) throws IOException {
    List<String> parts = new ArrayList<>();
    for (json.beginArray(); json.hasNext(); ) {
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        flatten("", node, node.held, 0);
      } else {
        parts.add(tuple(0));
      }
    }
    json.endArray();
    node.own.putIfAbsent("id", joined(parts));
  }

  private void readEdgeList(JsonElement edge) throws IOException {
    Iterator<String> names = List.of("source", "target", "weight").iterator();
    for (json.beginArray(); json.hasNext(); ) {
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        flatten("", edge, edge.held, 0);
      } else if (names.hasNext()) {
        put(names.next(), edge, edge.own);
      } else {
        throw file.error(edge.line, "an edge has two nodes and a weight, but more follows here");
      }
    }
    json.endArray();
  }

  private void flatten(String prefix, JsonElement element, Map<String, String> values, int depth)
      throws IOException {
    Limits.check(depth, Limits.DEPTH, "nested level", file.name());
    for (json.beginObject(); json.hasNext(); ) {
      String key = limited(json::nextName);
      if (json.peek() != JsonToken.BEGIN_OBJECT) {
        put(prefix + key, element, values);
      } else if (HOLDERS.contains(key)) {
        flatten(prefix, element, element.held, depth + 1);
      } else {
        flatten(prefix + key + ".", element, values, depth + 1);
      }
      Limits.check(values.size(), Limits.COLUMNS, "column", file.name());
    }
    json.endObject();
  }

  private void put(String key, JsonElement element, Map<String, String> values) throws IOException {
    JsonToken token = json.peek();
    if (token == JsonToken.NUMBER) {
      element.numbers.add(key);
    }
    values.putIfAbsent(
        key,
        token == JsonToken.BEGIN_ARRAY && LIST_VALUED.matcher(key).matches() ? tuple(0) : scalar());
  }

  private String tuple(int depth) throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      return scalar();
    }
    Limits.check(depth, Limits.DEPTH, "nested level", file.name());
    List<String> parts = new ArrayList<>();
    int length = 0;
    for (json.beginArray(); json.hasNext(); ) {
      String part = tuple(depth + 1);
      parts.add(part);
      length += part.length() + 1;
      if (length > Limits.VALUE_LENGTH) {
        throw tooLong();
      }
    }
    json.endArray();
    return joined(parts);
  }

  /** R writes each single value as a list of one. */
  private static String joined(List<String> parts) {
    return parts.size() < 2 ? String.join("", parts) : "(" + String.join(", ", parts) + ")";
  }

  private String limited(ValueLimit.Value value) throws IOException {
    return text.take(value).orElseThrow(this::tooLong);
  }

  private UserException tooLong() {
    return file.valueTooLong(line());
  }

  /** Returns "" for null and for a list or an object, which it skips. */
  private String scalar() throws IOException {
    JsonToken token = json.peek();
    if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
      return limited(json::nextString);
    }
    if (token == JsonToken.BOOLEAN) {
      return String.valueOf(json.nextBoolean());
    }
    json.skipValue();
    return "";
  }

  /** Gson tells its place only as text. */
  private int line() {
    Matcher place = LINE.matcher(json.toString());
    return place.find() ? Integer.parseInt(place.group(1)) : 0;
  }
}
