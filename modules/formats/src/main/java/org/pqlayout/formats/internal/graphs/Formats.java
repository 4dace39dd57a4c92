package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.XmlCursor;
import org.pqlayout.formats.internal.table.Tables;
import org.pqlayout.formats.shared.FileOptions;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Hands a file to the reader of its format. */
public final class Formats {
  private Formats() {}

  /** Adds the nodes and edges of a file to a network. The last argument reads Gephi projects. */
  public static void read(
      Source file, FileOptions options, RawNetwork network, Source.Reading<?> projects)
      throws IOException {
    String format = options.format() != null ? options.format() : Signatures.formatOf(file);
    switch (format) {
      case "csv", "tsv", "txt", "edges", "edgelist", "xlsx", "xls" ->
          Tables.readEdges(file, options, network);
      case "adjlist" -> Tables.readEdges(file, options.asAdjacency(), network);
      case "networkx" -> NetworkxReader.read(file, network);
      case "gephi" -> projects.from(file);
      default -> {
        readGraph(format, file, network);
        Appearance.markColumns(network.edgeColumns());
      }
    }
  }

  private static void readGraph(String format, Source file, RawNetwork network) throws IOException {
    switch (format) {
      case "gexf", "graphml", "xml" -> readXml(file, network);
      case "gml" -> GmlReader.read(file, network);
      case "net", "paj" -> PajekReader.read(file, network);
      case "dl" -> DlReader.read(file, network);
      case "gdf" -> GdfReader.read(file, network);
      case "dot", "gv" -> DotReader.read(file, network);
      case "vna" -> VnaReader.read(file, network);
      case "tgf" -> TgfReader.read(file, network);
      case "tlp" -> TlpReader.read(file, network);
      case "json", "cyjs" -> JsonGraphReader.read(file, network);
      case "mtx" -> MatrixMarketReader.read(file, network);
      default ->
          throw file.error(
              "the format " + Words.quote(format) + " is not read here; use CSV, xlsx or GEXF");
    }
  }

  private static void readXml(Source file, RawNetwork network) throws IOException {
    try (XmlCursor xml = new XmlCursor(file, file.text())) {
      xml.children(
          root -> {
            switch (root) {
              case "gexf" -> new GexfReader(file, xml, network).read();
              case "graphml" -> new GraphMlReader(file, xml, network).read();
              case "graph", "gxl" ->
                  throw xml.error(
                      (root.equals("gxl") ? "GXL" : "XGMML")
                          + " is not read here; save it as GraphML");
              default -> throw xml.error("<" + root + "> starts neither GEXF nor GraphML");
            }
          });
    }
  }
}
