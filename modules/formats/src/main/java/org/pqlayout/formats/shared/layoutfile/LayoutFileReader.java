package org.pqlayout.formats.shared.layoutfile;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;

/** Reads the JSON of a layout file. Unknown keys are skipped; a repeated key is refused. */
public final class LayoutFileReader {
  private static final List<String> REQUIRED =
      List.of("format", "pages", "lowerBound", "optimal", "order", "edges", "inversion");
  private static final List<String> REQUIRED_IN_EDGE =
      List.of("source", "target", "weight", "page");
  private static final List<String> REQUIRED_IF_LEFT_OUT = List.of("source", "target", "weight");
  private static final List<String> REQUIRED_IN_COUNTING =
      List.of("nodes", "bandTops", "suffix", "cells");
  private static final List<String> REQUIRED_IN_SHUFFLES = List.of("own", "pages");
  private static final List<String> REQUIRED_IN_COMPARED = List.of("rule", "pages", "lowerBound");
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

  public static Claims read(Path file, Remarks remarks) {
    return Source.read(file, null, null, remarks, source -> read(source));
  }

  private static Claims read(Source file) throws IOException {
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
    readObject(this::readMember, REQUIRED, () -> "the file");
    expect(JsonToken.END_DOCUMENT, "the end of the file");
    if (claims.format < Claims.formatFor(claims.rule, claims.capacity)) {
      throw file.error(
          "format 1 has no \"rule\" or \"capacity\"; such a file must say \"format\": 2");
    }
    return claims;
  }

  private void readMember(String key) throws IOException {
    switch (key) {
      case "format":
        claims.format = format();
        break;
      case "rule":
        claims.rule = constant(key, PageRule.values());
        break;
      case "capacity":
        claims.capacity = capacity();
        break;
      case "pages":
        claims.pages = integer();
        break;
      case "lowerBound":
        claims.lowerBound = integer();
        break;
      case "optimal":
        claims.optimal = truth();
        break;
      case "orderFixed":
        claims.orderFixed = truth();
        break;
      case "heaviestFirst":
        claims.heaviestFirst = isOrSkips(JsonToken.BOOLEAN) && truth();
        break;
      case "weightColumn":
        claims.weightColumn = isOrSkips(JsonToken.STRING) ? json.nextString() : null;
        break;
      case "scope":
        claims.scope = constant(key, Scope.values());
        break;
      case "order":
        claims.order = ids();
        break;
      case "edges":
        claims.edges = edges(REQUIRED_IN_EDGE, "edge");
        break;
      case "leftOut":
        claims.leftOut = edges(REQUIRED_IF_LEFT_OUT, "left-out edge");
        break;
      case "inversion":
        claims.inversion = integers();
        break;
      case "witness":
        claims.witness = integers();
        break;
      case "constraints":
        readSection(key, this::readConstraint, List.of());
        break;
      case "counting":
        readSection(key, this::readCounting, REQUIRED_IN_COUNTING);
        break;
      case "shuffles":
        readSection(key, this::readShuffles, REQUIRED_IN_SHUFFLES);
        break;
      case "comparedRules":
        claims.comparedRules =
            skipsNull() ? List.of() : array(this::compared, Limits.EDGES, "rule");
        break;
      default:
        json.skipValue();
    }
  }

  private int capacity() throws IOException {
    int capacity = integer();
    if (capacity < 1) {
      throw wrong(json.getPreviousPath(), "1 or more");
    }
    return capacity;
  }

  private int format() throws IOException {
    int format = integer();
    if (format < 1 || format > Claims.LATEST_FORMAT) {
      throw file.error(
          "it has format " + format + ", and this pqn reads formats 1 and 2; update pqn");
    }
    return format;
  }

  private void readConstraint(String key) throws IOException {
    switch (key) {
      case "groups":
        claims.groups = array(this::ids, Limits.NODES, "group");
        break;
      case "before":
        claims.before = array(this::pair, Limits.EDGES, "pair");
        break;
      case "first":
        claims.first = skipsNull() ? null : id();
        break;
      case "last":
        claims.last = skipsNull() ? null : id();
        break;
      default:
        json.skipValue();
    }
  }

  private void readCounting(String key) throws IOException {
    switch (key) {
      case "nodes":
        claims.countedNodes = ids();
        break;
      case "bandTops":
        claims.bandTops = array(this::number, Limits.EDGES, "band");
        break;
      case "suffix":
        claims.suffix = integer();
        break;
      case "cells":
        claims.cells = integer();
        break;
      case "multipliers":
        claims.multipliers = integers();
        break;
      default:
        json.skipValue();
    }
  }

  private void readShuffles(String key) throws IOException {
    switch (key) {
      case "own":
        claims.ownPages = integer();
        break;
      case "pages":
        claims.shuffledPages = integers();
        break;
      default:
        json.skipValue();
    }
  }

  private Claims.Compared compared() throws IOException {
    Claims.Compared count = new Claims.Compared();
    readObject(key -> readCompared(key, count), REQUIRED_IN_COMPARED, () -> "a compared rule");
    return count;
  }

  private void readCompared(String key, Claims.Compared count) throws IOException {
    switch (key) {
      case "rule":
        count.rule = constant(key, PageRule.values());
        break;
      case "pages":
        count.pages = integer();
        break;
      case "lowerBound":
        count.lowerBound = integer();
        break;
      default:
        json.skipValue();
    }
  }

  private interface Item<T> {
    T read() throws IOException;
  }

  private interface Member {
    void read(String key) throws IOException;
  }

  private void readSection(String key, Member member, List<String> required) throws IOException {
    if (!skipsNull()) {
      readObject(member, required, () -> Words.quote(key));
    }
  }

  private void readObject(Member member, List<String> required, Supplier<String> owner)
      throws IOException {
    Set<String> keys = new HashSet<>();
    expect(JsonToken.BEGIN_OBJECT, "an object");
    json.beginObject();
    while (json.hasNext()) {
      member.read(newKey(keys));
    }
    json.endObject();
    for (String key : required) {
      if (!keys.contains(key)) {
        throw file.error(owner.get() + " lacks the key \"" + key + "\", which a layout file needs");
      }
    }
  }

  private <T> List<T> array(Item<T> item, int limit, String noun) throws IOException {
    List<T> items = new ArrayList<>();
    expect(JsonToken.BEGIN_ARRAY, "an array");
    json.beginArray();
    while (json.hasNext()) {
      items.add(item.read());
      Limits.check(items.size(), limit, noun, file.name());
    }
    json.endArray();
    return items;
  }

  private List<String> ids() throws IOException {
    return array(this::id, Limits.NODES, "node");
  }

  private List<String> pair() throws IOException {
    String path = json.getPath();
    List<String> pair = ids();
    if (pair.size() != 2) {
      throw wrong(path, "a pair of ids");
    }
    return List.copyOf(pair);
  }

  private int[] integers() throws IOException {
    return array(this::integer, Limits.EDGES, "number").stream().mapToInt(i -> i).toArray();
  }

  private List<Claims.Edge> edges(List<String> required, String noun) throws IOException {
    int[] count = {0};
    return array(() -> edge(required, noun, count[0]++), Limits.EDGES, noun);
  }

  private Claims.Edge edge(List<String> required, String noun, int index) throws IOException {
    Claims.Edge edge = new Claims.Edge();
    readObject(key -> readEdgeMember(key, edge), required, () -> noun + " " + index);
    return edge;
  }

  private void readEdgeMember(String key, Claims.Edge edge) throws IOException {
    switch (key) {
      case "source":
        edge.source = id();
        break;
      case "target":
        edge.target = id();
        break;
      case "weight":
        edge.weight = number();
        break;
      case "page":
        edge.page = skipsNull() ? null : integer();
        break;
      default:
        json.skipValue();
    }
  }

  /** For keys that only describe the input, whose values never make a file unreadable. */
  private boolean isOrSkips(JsonToken token) throws IOException {
    boolean matches = json.peek() == token;
    if (!matches) {
      json.skipValue();
    }
    return matches;
  }

  private boolean skipsNull() throws IOException {
    boolean isNull = json.peek() == JsonToken.NULL;
    if (isNull) {
      json.nextNull();
    }
    return isNull;
  }

  private <E extends Enum<E>> E constant(String key, E[] constants) throws IOException {
    expect(JsonToken.STRING, "a string");
    String word = json.nextString();
    String known = Stream.of(constants).map(Claims::word).collect(Collectors.joining(", "));
    return Stream.of(constants)
        .filter(constant -> Claims.word(constant).equals(word))
        .findAny()
        .orElseThrow(
            () ->
                file.error(
                    "the "
                        + key
                        + " "
                        + Words.quote(word)
                        + " is unknown; write one of "
                        + known
                        + ", or update pqn"));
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

  private void expect(JsonToken token, String description) throws IOException {
    if (json.peek() != token) {
      throw wrong(json.getPath(), description);
    }
  }

  private UserException wrong(String path, String description) {
    return file.error("in a layout file, " + Words.quote(path) + " must be " + description);
  }
}
