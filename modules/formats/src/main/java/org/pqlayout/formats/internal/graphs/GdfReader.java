package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.RowReader;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.TextCursor;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads the GDF format of GUESS. */
final class GdfReader {
  private static final Pattern TYPE =
      Pattern.compile("(?i)\\s+(varchar|bool(ean)?|(tiny|big)?int(eger)?|long|double|float)\\b.*");
  private static final Pattern DEFAULT = Pattern.compile("(?i)\\sdefault\\s+['\"]?([^'\"]*)");

  private GdfReader() {}

  static void read(Source file, RawNetwork network) throws IOException {
    Declarations nodes = new Declarations(network);
    Section section = null;
    boolean sawEdges = false;
    try (RowReader rows = new RowReader(new TextCursor(file), ',', "\"'")) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        String start = row.cell(0).toLowerCase(Locale.ROOT);
        boolean startsEdges = start.startsWith("edgedef>");
        if (startsEdges || start.startsWith("nodedef>")) {
          sawEdges |= startsEdges;
          List<String> names =
              row.cells().stream().map(GdfReader::name).collect(Collectors.toList());
          section = new Section(file, network, nodes, startsEdges, names);
          setDefaults(row, startsEdges ? network.edgeColumns() : network.nodeColumns());
        } else if (section != null) {
          section.add(row, false);
        } else if (!row.isComment()) {
          throw file.error(row.line(), "a GDF file starts with nodedef>; check --format");
        }
      }
    }
    if (!sawEdges) {
      throw file.error("it has no edgedef> line; is the file cut short?");
    }
    nodes.report(file);
  }

  private static String name(String definition) {
    return TYPE.matcher(definition).replaceFirst("").replaceAll("^['\"]|['\"]$", "");
  }

  private static void setDefaults(Row header, Columns columns) {
    for (String definition : header.cells()) {
      Matcher fallback = DEFAULT.matcher(definition);
      Column column = columns.find(name(definition));
      if (column != null && fallback.find()) {
        column.setDefault(fallback.group(1));
      }
    }
  }
}
