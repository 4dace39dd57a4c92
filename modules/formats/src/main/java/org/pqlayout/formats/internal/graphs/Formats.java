package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.regex.Pattern;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.XmlCursor;
import org.pqlayout.formats.internal.table.Tables;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Picks the reader for a file by its extension, and by its start where that leaves doubt. */
public final class Formats {
  private static final Pattern XML = Pattern.compile("(?i)\\s*<(\\?xml|!--|!doctype|gexf|graphml)");

  /** Reads a format that needs Gephi. */
  public interface Reader {
    void read(Source file, ReadOptions options, RawNetwork network) throws IOException;
  }

  private Formats() {}

  /** Adds the nodes and edges of a file to a network. */
  public static void read(Source file, ReadOptions options, RawNetwork network, Reader projects)
      throws IOException {
    String format = options.format() != null ? options.format() : detect(file);

    switch (format) {
      case "gexf", "graphml", "xml" -> readXml(file, options, network);
      case "gml" -> GmlReader.read(file, network);
      case "net", "paj" -> PajekReader.read(file, network);
      case "dl" -> DlReader.read(file, network);
      case "gdf" -> GdfReader.read(file, network);
      case "dot", "gv" -> DotReader.read(file, network);
      case "vna" -> VnaReader.read(file, network);
      case "tgf" -> TgfReader.read(file, network);
      case "tlp" -> TlpReader.read(file, network);
      case "gephi" -> projects.read(file, options, network);
      case "csv", "tsv", "txt", "edges", "xlsx", "xls" -> Tables.readEdges(file, options, network);
      case "json" ->
          throw file.error("JSON is not read as a graph; pqn verify takes a layout file");
      default ->
          throw file.error(
              "the format " + Words.quote(format) + " is not read here; use CSV, xlsx or GEXF");
    }
    boolean knowsTime = DynamicCells.resolve(file, options, network) || format.matches("gexf|xml");
    if (options.interval() != null && !knowsTime) {
      throw file.error(
          "--interval needs a GEXF file or a table with dynamic weights; leave it out");
    }
  }

  private static String detect(Source file) throws IOException {
    String extension = file.extension();
    if (extension.matches(
        "gexf|graphml|xml|gml|net|paj|dl|gdf|dot|gv|vna|tgf|tlp|gephi|json|g6|mtx|ods")) {
      return extension;
    }
    // Tables come under many extensions, and so do graph files that were renamed.
    String start = file.head().replaceAll("[^\\p{Print}\\s]", "");
    if (XML.matcher(start).lookingAt()) {
      return "xml";
    }
    if (start.matches("(?is)\\s*\\*(vertices|network)\\s.*")) {
      return "net";
    }
    return start.matches("(?is)\\s*dl\\s+n\\s*=.*") ? "dl" : "csv";
  }

  private static void readXml(Source file, ReadOptions options, RawNetwork network)
      throws IOException {
    try (XmlCursor xml = new XmlCursor(file, file.text())) {
      xml.children(
          root -> {
            switch (root) {
              case "gexf" -> new GexfReader(file, xml, options, network).read();
              case "graphml" -> new GraphMlReader(file, xml, network).read();
              default -> throw xml.error("<" + root + "> starts neither GEXF nor GraphML");
            }
          });
    }
  }
}
