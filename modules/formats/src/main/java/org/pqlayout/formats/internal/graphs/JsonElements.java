package org.pqlayout.formats.internal.graphs;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Limits;

/** Streams the nodes and edges of a JSON file as flat maps, wherever its tool has put them. */
final class JsonElements {
  private static final Set<String> LISTS =
      Set.of("nodes", "vertices", "edges", "links", "elements");
  private static final Set<String> WRAPPERS =
      Set.of("graph", "graphs", "options", "elements", "data");

  /** Their entries are the element's own attributes. */
  private static final Set<String> HOLDERS = Set.of("data", "attributes", "metadata", "properties");

  private static final Pattern LINE = Pattern.compile("at line (\\d+)");

  private final Map<String, String> properties = new HashMap<>();

  private final Source file;
  private final JsonReader json;
  private final Visitor visitor;

  /** Receives an element, the name of its list ("" at the top) and the line on which it starts. */
  interface Visitor {
    void visit(String list, Map<String, String> values, int line);
  }

  private JsonElements(Source file, JsonReader json, Visitor visitor) {
    this.file = file;
    this.json = json;
    this.visitor = visitor;
  }

  /** Visits each element, and returns the plain values beside the lists. */
  static Map<String, String> read(Source file, Visitor visitor) throws IOException {
    try (JsonReader json = new JsonReader(file.text())) {
      // Python writes NaN.

      json.setLenient(true);
      JsonElements elements = new JsonElements(file, json, visitor);
      try {
        while (json.peek() != JsonToken.END_DOCUMENT) {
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
          readElement(name, new LinkedHashMap<>());
        }
      }
      json.endArray();
    } else if (token == JsonToken.BEGIN_OBJECT && isEntered) {
      for (json.beginObject(); json.hasNext(); ) {
        String key = json.nextName();
        if (name.equals("nodes")) {
          readElement(name, new LinkedHashMap<>(Map.of("id", key)));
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
  private void readElement(String list, Map<String, String> values) throws IOException {
    JsonToken token = json.peek();
    int line = line();
    if (token == JsonToken.BEGIN_OBJECT) {
      flatten("", values, 0);
    } else if (token == JsonToken.BEGIN_ARRAY) {
      Iterator<String> names = List.of("source", "target", "weight").iterator();
      for (json.beginArray(); json.hasNext(); ) {
        if (!names.hasNext()) {
          throw file.error(line, "an edge has two nodes and a weight, but more follows here");
        }
        if (json.peek() == JsonToken.BEGIN_OBJECT) {
          flatten("", values, 0);
        } else {
          values.put(names.next(), scalar());
        }
      }
      json.endArray();
    } else {
      values.putIfAbsent("id", scalar());
    }
    visitor.visit(list, values, line);
  }

  private void flatten(String prefix, Map<String, String> values, int depth) throws IOException {
    Limits.check(depth, Limits.DEPTH, "nested level", file.name());
    for (json.beginObject(); json.hasNext(); ) {
      String key = json.nextName();
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        flatten(HOLDERS.contains(key) ? prefix : prefix + key + ".", values, depth + 1);
      } else if (depth == 0) {
        values.put(key, scalar());
      } else {
        values.putIfAbsent(prefix + key, scalar());
      }
    }
    json.endObject();
  }

  /** Returns "" for null and for a list or an object, which it skips. */
  private String scalar() throws IOException {
    JsonToken token = json.peek();
    if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
      return json.nextString();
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
