package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.TextCursor;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads the edge lists that networkx writes with a dictionary: {@code a b {'weight': 2}}. */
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

  private NetworkxReader() {}

  static void read(Source file, RawNetwork network) throws IOException {
    network.weightsDefaultingToOne();
    try (TextCursor text = new TextCursor(file)) {
      while (text.peek() != TextCursor.END) {
        int number = text.line();
        StringBuilder line = new StringBuilder();
        while (!text.isAtLineEnd()) {
          text.moveTo(line);
        }
        text.accept('\n');
        String edge = line.toString().strip();
        if (!edge.isEmpty() && !edge.startsWith("#")) {
          readEdge(file, number, edge, network);
        }
      }
    }
  }

  private static void readEdge(Source file, int number, String line, RawNetwork network) {
    int brace = line.indexOf('{');
    // The character before the dictionary is the one that also separates the ends.
    String[] ends =
        brace < 2
            ? new String[0]
            : line.substring(0, brace - 1)
                .split(Pattern.quote(line.substring(brace - 1, brace)), -1);
    if (ends.length != 2 || !line.endsWith("}")) {
      throw file.error(
          number,
          "expected two nodes and a dictionary; if names hold blanks, write the file with delimiter=\",\"");
    }
    int source = network.node(ends[0].strip());
    int edge = network.addEdge(source, network.node(ends[1].strip()), false, number);
    String dictionary = line.substring(brace + 1, line.length() - 1).strip();
    int end = 0;
    for (Matcher entry = ENTRY.matcher(dictionary); entry.find(); end = entry.end()) {
      network.edgeColumns().named(plain(entry.group(1))).set(edge, plain(entry.group(2).strip()));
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
