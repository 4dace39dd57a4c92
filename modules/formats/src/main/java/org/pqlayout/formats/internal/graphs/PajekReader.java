package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.RowReader;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.Cells;

/** Reads Pajek networks: any number of arc, edge, list and matrix sections. */
final class PajekReader {
  private final Source file;
  private final RawNetwork network;
  private final Column weights;
  private NumberedNodes nodes;
  private String section = "";
  private boolean sawEdgeSection;
  private int firstModeSize;
  private long matrixCells;

  private PajekReader(Source file, RawNetwork network) {
    this.file = file;
    this.network = network;
    weights = network.weightsDefaultingToOne();
  }

  static void read(Source file, RawNetwork network) throws IOException {
    PajekReader reader = new PajekReader(file, network);
    try (RowReader rows = RowReader.ofWords(file)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.cell(0).startsWith("*")) {
          reader.startSection(row);
        } else if (!row.cell(0).startsWith("%")) {
          reader.readRow(row);
        }
      }
    }
    reader.endSection();
    if (!reader.sawEdgeSection) {
      throw file.error("it has no *Edges or *Arcs section; is it a whole Pajek file?");
    }
  }

  private void startSection(Row row) {
    endSection();
    String name = row.cell(0).substring(1).toLowerCase(Locale.ROOT);
    if (name.equals("vertices") && section.matches("partition|vector|permutation|cluster")) {
      return;
    }
    section = name;
    if (name.equals("vertices")) {
      if (nodes != null) {
        throw file.error(row.line(), "a second network starts here; save each on its own");
      }
      nodes = new NumberedNodes(file, row.line(), row.cell(1), network);
      firstModeSize = row.cell(2).matches("\\d{1,9}") ? Integer.parseInt(row.cell(2)) : 0;
    } else if (name.matches("(arcs|edges)(list)?|matrix")) {
      if (nodes == null) {
        throw file.error(row.line(), "edges come before *Vertices; add that line");
      }
      sawEdgeSection = true;
      matrixCells = 0;
    } else if (!name.matches("network|partition|vector|permutation|cluster|hierarchy")) {
      throw file.error(row.line(), "the section " + Words.quote(row.cell(0)) + " is unknown");
    }
  }

  private void endSection() {
    if (section.equals("matrix") && matrixCells < matrixSize()) {
      throw file.error("the matrix has too few cells; is the file cut short?");
    }
  }

  private void readRow(Row row) {
    switch (section) {
      case "vertices":
        int node = nodes.parse(row.cell(0), row.line());
        network.nodeColumns().named(RawNetwork.LABEL).set(node, row.cell(1));
        break;
      case "arcs":
      case "edges":
        row.requireWhole(file);
        int edge = addEdge(row, 1);
        // Drawing options such as "c Blue" may follow in place of a weight.
        if (row.width() > 2
            && !(row.width() > 3 && row.cell(2).matches("(?!nan|inf)[a-z]{1,3}\\d?"))) {
          weights.set(edge, row.cell(2));
        }
        break;
      case "arcslist":
      case "edgeslist":
        IntStream.range(1, row.width()).forEach(at -> addEdge(row, at));
        break;
      case "matrix":
        row.cells().forEach(cell -> readMatrixCell(cell, row.line()));
        break;
      default:
        // Titles, partitions and vectors do not change the graph.
        break;
    }
  }

  private int addEdge(Row row, int targetColumn) {
    return network.addEdge(
        nodes.parse(row.cell(0), row.line()),
        nodes.parse(row.cell(targetColumn), row.line()),
        section.startsWith("arcs"),
        row.line());
  }

  /** A two-mode matrix has the first mode as its rows and the second as its columns. */
  private long matrixSize() {
    long rowCount = firstModeSize > 0 ? firstModeSize : nodes.count();
    return rowCount * (nodes.count() - firstModeSize);
  }

  private void readMatrixCell(String cell, int line) {
    if (matrixCells >= matrixSize()) {
      throw file.error(line, "the matrix has more cells than *Vertices allows; correct one");
    }
    int width = nodes.count() - firstModeSize;
    if (!Cells.isZeroOrEmpty(cell)) {
      int source = nodes.at((int) (matrixCells / width));
      int target = nodes.at(firstModeSize + (int) (matrixCells % width));
      weights.set(network.addEdge(source, target, firstModeSize == 0, line), cell);
    }
    matrixCells++;
  }
}
