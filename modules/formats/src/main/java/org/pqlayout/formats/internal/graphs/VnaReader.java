package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.RowReader;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads NetDraw's VNA. As in Gephi, a tie's strength is its weight. */
final class VnaReader {
  private VnaReader() {}

  static void read(Source file, RawNetwork network) throws IOException {
    Declarations nodes = new Declarations(network);
    String heading = "";
    Section section = null;
    boolean sawTies = false;
    try (RowReader rows = RowReader.ofWords(file)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        String line = row.cell(0).startsWith("*") ? String.join(" ", row.cells()) : "";
        if (line.matches("(?i)\\*(node|tie) (data|properties)")) {
          heading = line.toLowerCase(Locale.ROOT);
          section = null;
          sawTies |= heading.equals("*tie data");
        } else if (section != null) {
          section.add(row, true);
        } else if (!heading.isEmpty() && !heading.equals("*tie properties")) {
          // Properties name the nodes a second time, which is no slip.
          Declarations owner = heading.endsWith("data") ? nodes : new Declarations(network);
          section = new Section(file, network, owner, heading.startsWith("*tie"), names(row));
        }
      }
    }
    if (!sawTies) {
      throw file.error("it has no *Tie data section; is it a whole VNA file?");
    }
    nodes.report(file);
    network.implyWeights(network.edgeColumns().find("strength"));
  }

  private static List<String> names(Row header) {
    return header.cells().stream()
        .flatMap(word -> Stream.of(word.split(",")))
        .filter(name -> !name.isEmpty())
        .map(name -> name.equalsIgnoreCase("shortlabel") ? RawNetwork.LABEL : name)
        .collect(Collectors.toList());
  }
}
