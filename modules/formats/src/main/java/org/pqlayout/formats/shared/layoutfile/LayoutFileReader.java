package org.pqlayout.formats.shared.layoutfile;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.UserException;
import org.pqlayout.weights.shared.columns.Limits;

/** Reads the JSON of a layout file. Unknown keys are skipped; a repeated key is refused. */
public final class LayoutFileReader {
  private static final List<String> REQUIRED =
      List.of("format", "pages", "lowerBound", "optimal", "order", "edges", "inversion");
  private static final List<String> REQUIRED_IN_EDGE =
      List.of("source", "target", "weight", "page");
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column");

  private final Source file;
  private final JsonReader json;
  private final Claims claims = new Claims();

  /** A million edges name the same few nodes; one string for each saves most of the memory. */
  private final Map<String, String> ids = new HashMap<>();

  private LayoutFileReader(Source file, JsonReader json) {
    this.file = file;
    this.json = json;
  }

  public static Claims read(Source file) throws IOException {
    try (JsonReader json = new JsonReader(file.text())) {
      return new LayoutFileReader(file, json).read();
    } catch (MalformedJsonException | EOFException | NumberFormatException fault) {
      Matcher place = PLACE.matcher(String.valueOf(fault.getMessage()));
      String message = "not JSON, or cut short; pqn layout --out FILE.json writes a layout file";
      throw place.find()
          ? file.error(Integer.parseInt(place.group(1)), message)
          : file.error(message);
    }
  }

  private Claims read() throws IOException {
    Set<String> keys = new HashSet<>();
    expect(JsonToken.BEGIN_OBJECT, "an object");
    json.beginObject();
    while (json.hasNext()) {
      readMember(newKey(keys));
    }
    json.endObject();
    expect(JsonToken.END_DOCUMENT, "the end of the file");
    requireKeys(keys, REQUIRED, "the file");
    return claims;
  }

  private void readMember(String key) throws IOException {
    switch (key) {
      case "format" -> {
        int format = integer();
        if (format != Claims.FORMAT) {
          throw file.error("it has format " + format + ", and this pqn reads format 1; update pqn");
        }
      }
      case "pages" -> claims.pages = integer();
      case "lowerBound" -> claims.lowerBound = integer();
      case "optimal" -> claims.optimal = truth();
      case "orderFixed" -> claims.orderFixed = truth();
      case "scope" -> claims.scope = scope();
      case "order" -> readArray(claims.order, this::id, Limits.NODES, "node");
      case "edges" -> readArray(claims.edges, this::edge, Limits.EDGES, "edge");
      case "inversion" -> claims.inversion = indices();
      case "witness" -> claims.witness = indices();
      default -> json.skipValue();
    }
  }

  private interface Item<T> {
    T read() throws IOException;
  }

  private <T> void readArray(List<T> items, Item<T> item, int limit, String noun)
      throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "an array");
    json.beginArray();
    while (json.hasNext()) {
      items.add(item.read());
      Limits.check(items.size(), limit, noun, file.name());
    }
    json.endArray();
  }

  private int[] indices() throws IOException {
    List<Integer> edges = new ArrayList<>();
    readArray(edges, this::integer, Limits.EDGES, "edge");
    return edges.stream().mapToInt(Integer::intValue).toArray();
  }

  private Claims.ClaimedEdge edge() throws IOException {
    Set<String> keys = new HashSet<>();
    String source = null;
    String target = null;
    double weight = 0;
    Integer page = null;
    expect(JsonToken.BEGIN_OBJECT, "an object");
    json.beginObject();
    while (json.hasNext()) {
      switch (newKey(keys)) {
        case "source" -> source = id();
        case "target" -> target = id();
        case "weight" -> weight = number();
        case "page" -> page = page();
        default -> json.skipValue();
      }
    }
    json.endObject();
    requireKeys(keys, REQUIRED_IN_EDGE, "edge " + claims.edges.size());
    return new Claims.ClaimedEdge(source, target, weight, page);
  }

  private Integer page() throws IOException {
    if (json.peek() != JsonToken.NULL) {
      return integer();
    }
    json.nextNull();
    return null;
  }

  private Scope scope() throws IOException {
    expect(JsonToken.STRING, "a string");
    String word = json.nextString();
    return Stream.of(Scope.values())
        .filter(scope -> Claims.word(scope).equals(word))
        .findAny()
        .orElseThrow(
            () -> file.error("the scope " + Words.quote(word) + " is unknown; update pqn"));
  }

  private String id() throws IOException {
    expect(JsonToken.STRING, "an id in quotes");
    return ids.computeIfAbsent(json.nextString(), id -> id);
  }

  private boolean truth() throws IOException {
    expect(JsonToken.BOOLEAN, "true or false");
    return json.nextBoolean();
  }

  private double number() throws IOException {
    expect(JsonToken.NUMBER, "a number");
    double number = Double.parseDouble(json.nextString());
    if (!Double.isFinite(number)) {
      throw wrong(json.getPreviousPath(), "a finite number");
    }
    return number;
  }

  private int integer() throws IOException {
    double number = number();
    if (number != (int) number) {
      throw wrong(json.getPreviousPath(), "a whole number below 2^31");
    }
    return (int) number;
  }

  private String newKey(Set<String> keys) throws IOException {
    String key = json.nextName();
    if (!keys.add(key)) {
      throw file.error("the key " + Words.quote(json.getPath()) + " stands twice; remove one");
    }
    return key;
  }

  private void requireKeys(Set<String> keys, List<String> required, String owner) {
    for (String key : required) {
      if (!keys.contains(key)) {
        throw file.error(owner + " lacks the key \"" + key + "\", which a layout file needs");
      }
    }
  }

  private void expect(JsonToken token, String description) throws IOException {
    if (json.peek() != token) {
      throw wrong(json.getPath(), description);
    }
  }

  private UserException wrong(String path, String description) {
    return file.error("in a layout file, " + Words.quote(path) + " must be " + description);
  }
}
