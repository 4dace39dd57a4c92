package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.table.Tables;

/** Tells a file's format from how it starts, whatever its extension says. */
final class Signatures {
  private static final int SAMPLE = 1 << 14;
  private static final String COMMENTS = "(?:\\s++|(?:#|//)[^\\n]*+|/\\*.*?\\*/)*+";

  /** Formats that are read, by their usual extension. */
  private static final List<Map.Entry<String, Pattern>> READ =
      List.of(
          starting("xml", "\\s*<(\\?xml|!--|!doctype|gexf|graphml|graph\\s|gxl|html)"),
          starting("mtx", "\\s*%%?MatrixMarket\\s"),
          starting("net", "(?:\\s++|%[^\\n]*+)*+\\*(vertices|network)\\s"),
          starting("dl", "\\s*dl[\\s,]+(n|nr|format)\\s*="),
          starting("gml", COMMENTS + "(?:(?:creator|version)\\s[^\\n]*+\\s*+){0,3}graph\\s*\\["),
          starting("dot", COMMENTS + "(strict\\s+)?(di)?graph\\s*(\"[^\"]*\"|\\w*)\\s*\\{"),
          starting("gdf", "\\s*nodedef>"),
          starting("tlp", "\\s*\\(tlp\\s"),
          starting("vna", "\\s*\\*(node|tie) (data|properties)\\s"),
          starting("json", "\\s*(\\[\\s*)?\\{\\s*\""),
          starting(
              "multiline",
              COMMENTS
                  + "(?:[^\\n{]+[ ,;\\t]\\d+ *\\r?\\n)++[^\\n{\"]+[ ,;\\t]\\{('[^\\n]*)?}[ \\r]*(\\n|$)"),
          starting("adjlist", "#[^\\n]*\\n# GMT "),
          starting(
              "networkx",
              "(?:\\s++|#[^\\n{]*+(?=\\n))*+[^\\n{\"]+[ ,;\\t]\\{('[^\\n]*)?}[ \\r]*(\\n|$)"));

  /** Text formats that are not read, by their names. */
  private static final List<Map.Entry<String, Pattern>> UNREAD =
      List.of(
          starting("DIMACS", "(?:c(?: [^\\n]*+)?\\s++)*+p (edges?|col|sp|max|min|tw) +\\d+ +\\d+"),
          starting("LEDA", COMMENTS + "LEDA\\.GRAPH"),
          starting("Mermaid", "\\s*(graph|flowchart) (TD|TB|BT|LR|RL)\\b"),
          starting("RDF", COMMENTS + "(@prefix |<https?:[^>]*> <https?:)"),
          starting("SIF", "(?:[^\\n,;]+[ \\t](?:pp|pd)[ \\t][^\\n,;]+(?:\\n|$)){2}"),
          starting(
              "LGL", "(?:# \\S+\\r?\\n(?:[^#\\s]\\S*(?: [\\d.]+)?\\r?\\n)++){2}# \\S+\\r?\\n"));

  private static final Map<String, String> BINARY =
      Map.of(
          "PAR1",
          "Parquet",
          "ARROW1",
          "Feather",
          "SQLite format",
          "SQLite",
          "\u0089HDF",
          "HDF5",
          "MATLAB ",
          "MATLAB",
          "\u0093NUMPY",
          "NumPy",
          "%PDF-",
          "PDF",
          "\u0089PNG",
          "PNG",
          "X\n\0\0\0",
          "RDS",
          "RDX3\n",
          "RData");

  private static final Map<String, String> UNREAD_EXTENSIONS =
      Map.of(
          "sif",
          "SIF",
          "lgl",
          "LGL",
          "metis",
          "METIS",
          "ods",
          "OpenDocument",
          "pkl",
          "pickle",
          "pickle",
          "pickle",
          "gpickle",
          "pickle",
          "nwk",
          "Newick");

  private Signatures() {}

  private static Map.Entry<String, Pattern> starting(String name, String start) {
    return Map.entry(name, Pattern.compile(start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL));
  }

  /** Returns the extension to go by. Refuses, by its name, a known format that is not read. */
  static String formatOf(Source file) throws IOException {
    String extension = file.extension();
    String head = file.head();
    if (extension.equals("gephi") || Tables.isWorkbook(file)) {
      return extension.equals("gephi") ? extension : "xlsx";
    }
    String unread =
        BINARY.keySet().stream()
            .filter(head::startsWith)
            .map(BINARY::get)
            .findAny()
            .orElse(UNREAD_EXTENSIONS.get(extension));
    if (unread == null) {
      String start = file.sample(SAMPLE).replaceAll("\r(?!\n)", "\n");
      String read = firstMatch(READ, start);
      if (read != null) {
        return read;
      }
      if (namesGraphFormat(extension)) {
        return extension;
      }
      if (isTgf(start)) {
        return "tgf";
      }
      unread = isMetis(start, extension) ? "METIS" : firstMatch(UNREAD, start);
    }
    if (unread != null) {
      throw file.error(
          "the format "
              + unread
              + " is not read here; save the edges as CSV or GraphML,"
              + " or say --format csv if this is a table");
    }
    return "csv";
  }

  static boolean namesGraphFormat(String extension) {
    return extension.matches(
        "gexf|graphml|xml|gml|net|paj|dl|gdf|dot|gv|vna|tgf|tlp|json|cyjs|mtx|adjlist");
  }

  private static String firstMatch(List<Map.Entry<String, Pattern>> formats, String start) {
    return formats.stream()
        .filter(format -> format.getValue().matcher(start).lookingAt())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  /** Distinct nodes, a line with only #, and an edge between two of those nodes. */
  private static boolean isTgf(String start) {
    List<List<String>> lines = words(start);
    int divider = lines.indexOf(List.of("#"));
    if (divider < 2 || divider == lines.size() - 1 || lines.get(divider + 1).size() < 2) {
      return false;
    }
    Set<String> nodes =
        lines.stream().limit(divider).map(line -> line.get(0)).collect(Collectors.toSet());
    return nodes.size() == divider && nodes.containsAll(lines.get(divider + 1).subList(0, 2));
  }

  /**
   * The counts of nodes and edges, and then one line for each node, which lists each edge twice.
   */
  private static boolean isMetis(String start, String extension) {
    List<List<String>> lines =
        words(start).stream()
            .filter(line -> !line.get(0).startsWith("%"))
            .collect(Collectors.toList());
    if (lines.size() < 3
        || !String.join(" ", lines.get(0)).matches("\\d{1,9} \\d{1,9}( [01]{1,3}( \\d+)?)?")) {
      return false;
    }
    boolean countFits = Integer.parseInt(lines.get(0).get(0)) == lines.size() - 1;
    if (extension.equals("graph") || !countFits) {
      return extension.equals("graph")
          && (countFits
              || Long.parseLong(lines.get(0).get(0)) > lines.size() && start.length() == SAMPLE);
    }
    return IntStream.range(1, lines.size())
        .allMatch(
            node ->
                lines.get(node).stream()
                    .allMatch(
                        other ->
                            other.matches("[1-9]\\d{0,8}")
                                && Integer.parseInt(other) < lines.size()
                                && Integer.parseInt(other) != node
                                && lines.get(Integer.parseInt(other)).contains("" + node)));
  }

  private static List<List<String>> words(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .map(line -> List.of(line.strip().split("\\s+")))
        .collect(Collectors.toList());
  }
}
