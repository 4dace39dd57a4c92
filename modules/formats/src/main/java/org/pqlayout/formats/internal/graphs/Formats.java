package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.XmlCursor;
import org.pqlayout.formats.internal.table.Tables;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Hands a file to the reader of its format. */
public final class Formats {
  private Formats() {}

  /** Adds the nodes and edges of a file to a network. The last argument reads Gephi projects. */
  public static void read(
      Source file, ReadOptions options, RawNetwork network, Source.Reading<?> projects)
      throws IOException {
    if (Graph6Files.holdsGraphs(file, options)) {
      Graph6Files.read(file, network);
      return;
    }
    String format =
        options.format().isPresent() ? options.format().get() : Signatures.formatOf(file);
    switch (format) {
      case "csv":
      case "tsv":
      case "txt":
      case "edges":
      case "edgelist":
      case "xlsx":
      case "xls":
        Tables.readEdges(file, options, network);
        break;
      case "adjlist":
        Tables.readEdges(
            file, options.withTable(options.table().orElse(ReadOptions.Table.ADJACENCY)), network);
        break;
      case "networkx":
      case "multiline":
        NetworkxReader.read(file, network, format.equals("multiline"));
        break;
      case "gephi":
        projects.from(file);
        break;
      default:
        readGraph(format, file, network);
        Appearance.markColumns(network.edgeColumns());
        break;
    }
  }

  private static void readGraph(String format, Source file, RawNetwork network) throws IOException {
    switch (format) {
      case "gexf":
      case "graphml":
      case "xml":
        readXml(file, network);
        break;
      case "gml":
        GmlReader.read(file, network);
        break;
      case "net":
      case "paj":
        PajekReader.read(file, network);
        break;
      case "dl":
        DlReader.read(file, network);
        break;
      case "gdf":
        GdfReader.read(file, network);
        break;
      case "dot":
      case "gv":
        DotReader.read(file, network);
        break;
      case "vna":
        VnaReader.read(file, network);
        break;
      case "tgf":
        TgfReader.read(file, network);
        break;
      case "tlp":
        TlpReader.read(file, network);
        break;
      case "json":
      case "cyjs":
        JsonGraphReader.read(file, network);
        break;
      case "mtx":
        MatrixMarketReader.read(file, network);
        break;
      default:
        throw file.error(
            "the format " + Words.quote(format) + " is not read here; use CSV, xlsx or GEXF");
    }
  }

  private static void readXml(Source file, RawNetwork network) throws IOException {
    try (XmlCursor xml = new XmlCursor(file, file.text())) {
      xml.children(
          root -> {
            switch (root) {
              case "gexf":
                new GexfReader(file, xml, network).read();
                break;
              case "graphml":
                new GraphMlReader(file, xml, network).read();
                break;
              case "graph":
              case "gxl":
                throw xml.error(
                    (root.equals("gxl") ? "GXL" : "XGMML")
                        + " is not read here; save it as GraphML");
              default:
                throw xml.error("<" + root + "> starts neither GEXF nor GraphML");
            }
          });
    }
  }
}
