package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.TextCursor;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads networkx's edge lists, {@code a b {'weight': 2}}, and its multiline adjacency lists. */
final class NetworkxReader {
  private static final String TEXT = "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\G\\s*("
              + TEXT
              + "|\\w+)\\s*:\\s*((?:"
              + TEXT
              + "|\\([^)]*+\\)|\\[[^\\]]*+]|\\{[^}]*+}|[^,'\"(\\[{]++)++)(?:,|$)");
  private static final Pattern NUMPY_VALUE = Pattern.compile("(?:np\\.\\w+|Decimal)\\((.*)\\)");

  private static final Pattern NODE_AND_DEGREE = Pattern.compile("(.+)[ ,;|\\t](\\d{1,9})");

  private final Source file;
  private final RawNetwork network;
  private final List<Integer> commentedLines = new ArrayList<>();

  /** In a multiline list, the node whose neighbours are being read, and how many are to come. */
  private int node;

  private int neighboursLeft;

  private NetworkxReader(Source file, RawNetwork network) {
    this.file = file;
    this.network = network;
  }

  static void read(Source file, RawNetwork network, boolean isMultiline) throws IOException {
    network.weightsDefaultingToOne();
    NetworkxReader reader = new NetworkxReader(file, network);
    try (TextCursor text = new TextCursor(file)) {
      while (text.peek() != TextCursor.END) {
        int number = text.line();
        StringBuilder characters = new StringBuilder();
        while (!text.isAtLineEnd()) {
          text.moveTo(characters);
        }
        text.accept('\n');
        String line = characters.toString().strip();
        if (!line.isEmpty() && isMultiline) {
          reader.readListLine(number, line);
        } else if (!line.isEmpty()) {
          reader.readEdgeLine(number, line);
        }
      }
    }
    if (reader.neighboursLeft > 0) {
      throw file.error("the last node lacks some of its neighbours; is the file cut short?");
    }
    if (!reader.commentedLines.isEmpty()) {
      file.warn(
          "skipped edges that are commented out on "
              + Words.list(reader.commentedLines, line -> "line " + line));
    }
  }

  /** networkx writes no comments into these lists, so a hashtag is an id. */
  private void readEdgeLine(int number, String line) {
    if (line.startsWith("#") && !line.endsWith("}")) {
      return;
    }
    if (line.startsWith("# ") && ends(line).length != 2) {
      commentedLines.add(number);
      return;
    }
    String[] ends = ends(line);
    if (ends.length != 2) {
      throw file.error(
          number,
          "expected two nodes and a dictionary; if names hold blanks, write the file with delimiter=\",\"");
    }
    int source = network.node(ends[0].strip());
    addEdge(source, network.node(ends[1].strip()), number, line);
  }

  /** The character before the dictionary is the one that also separates the ends. */
  private static String[] ends(String line) {
    int brace = line.indexOf('{');
    return brace < 2 || !line.endsWith("}")
        ? new String[0]
        : line.substring(0, brace - 1).split(Pattern.quote(line.substring(brace - 1, brace)), -1);
  }

  private void readListLine(int number, String line) {
    if (neighboursLeft > 0) {
      if (ends(line).length == 0) {
        throw file.error(
            number, "expected a neighbour and its dictionary; correct the count above");
      }
      neighboursLeft--;
      addEdge(node, network.node(line.substring(0, line.indexOf('{') - 1).strip()), number, line);
      return;
    }
    // The first line holds the command that wrote the file.
    if (line.startsWith("#") && (number == 1 || line.matches("#( .*)?"))) {
      return;
    }
    Matcher head = NODE_AND_DEGREE.matcher(line);
    if (!head.matches()) {
      throw file.error(
          number, "expected a node and its number of neighbours; correct the count above");
    }
    node = network.node(head.group(1).strip());
    neighboursLeft = Integer.parseInt(head.group(2));
  }

  private void addEdge(int source, int target, int number, String line) {
    int edge = network.addEdge(source, target, false, number);
    int brace = line.indexOf('{');
    String dictionary = line.substring(brace + 1, line.length() - 1).strip();
    int end = 0;
    for (Matcher entry = ENTRY.matcher(dictionary); entry.find(); end = entry.end()) {
      network.edgeColumns().spelt(plain(entry.group(1))).set(edge, plain(entry.group(2).strip()));
    }
    if (end < dictionary.length()) {
      throw file.error(
          number, "the dictionary is unreadable; use write_weighted_edgelist or GraphML");
    }
  }

  private static String plain(String literal) {
    Matcher wrapped = NUMPY_VALUE.matcher(literal);
    String value = wrapped.matches() ? wrapped.group(1) : literal;
    if (value.matches(TEXT)) {
      return value.substring(1, value.length() - 1).replaceAll("\\\\(['\"\\\\])", "$1");
    }
    return value.equals("None") ? "" : value;
  }
}
