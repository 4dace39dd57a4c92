package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.RowReader;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.Cells;

/** Reads one-mode UCINET DL files: full and half matrices, edge lists and node lists. */
final class DlReader {
  private static final Pattern SETTING = Pattern.compile("\\b(n|nm|nr|format)\\b[\\s=]*(\\w+)");

  private static final Pattern EMBEDDED = Pattern.compile("(?:(row|col)\\w* )?labels? embedded");
  private static final Pattern INLINE_LABELS = Pattern.compile("(?is)(.*?\\blabels\\s?:)\\s*(.+)");

  private final Source file;
  private final RawNetwork network;
  private final Column weights;
  private final Map<String, Integer> nodeByLabel = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> settings = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private NumberedNodes nodes;
  private boolean labelsAreEmbedded;
  private boolean rowsAreLabelled;
  private boolean columnsAreLabelled;
  private boolean lacksDiagonal;

  private DlReader(Source file, RawNetwork network) {
    this.file = file;
    this.network = network;
    weights = network.weightsDefaultingToOne();
  }

  static void read(Source file, RawNetwork network) throws IOException {
    try (RowReader rows = RowReader.ofWords(file)) {
      DlReader reader = new DlReader(file, network);
      reader.readHeader(rows);
      reader.readData(rows);
    }
  }

  private void readHeader(RowReader rows) throws IOException {
    StringBuilder header = new StringBuilder();
    List<String> labelLines = new ArrayList<>();
    boolean inLabels = false;
    Row row = rows.next();
    for (; row != null; row = rows.next()) {
      String line = String.join(" ", row.cells()).toLowerCase(Locale.ROOT);
      if (header.length() == 0 && !line.startsWith("dl")) {
        throw file.error(row.line(), "a DL file starts with DL; check --format");
      }
      if (inLabels
          && !line.matches(
              ".*(data|embedded) ?:|.*labels ?:.*|((row|col\\w*) )?labels embedded|format ?=.*")) {
        labelLines.add(String.join("\n", row.cells()));
        continue;
      }
      Matcher inline = INLINE_LABELS.matcher(String.join("\n", row.cells()));
      boolean hasInline = inline.matches() && !line.matches(".*data ?:");
      line = hasInline ? line.substring(0, inline.end(1)) : line;
      header.append(line).append(' ');
      Limits.check(header.length(), Limits.VALUE_LENGTH, "header character", file.name());
      inLabels = line.matches(".*labels ?:") && !line.matches(".*(col\\w*|level|matrix) labels ?:");
      if (inLabels && hasInline) {
        labelLines.add(inline.group(2));
      }
      if (line.matches(".*data ?:")) {
        break;
      }
    }
    if (row == null) {
      throw file.error("it has no line \"data:\"; is the file cut short?");
    }
    SETTING
        .matcher(header)
        .results()
        .forEach(found -> settings.put(found.group(1), found.group(2)));
    if (settings.containsKey("nr")) {
      throw file.error("two-mode DL is not read; save it as an edge table");
    }
    labelsAreEmbedded = header.indexOf("embedded") >= 0;
    Set<String> sides =
        EMBEDDED
            .matcher(header)
            .results()
            .map(found -> String.valueOf(found.group(1)))
            .collect(Collectors.toSet());
    rowsAreLabelled = labelsAreEmbedded && !sides.equals(Set.of("col"));
    columnsAreLabelled = labelsAreEmbedded && !sides.equals(Set.of("row"));
    lacksDiagonal = header.indexOf("absent") >= 0;
    nodes = new NumberedNodes(file, row.line(), settings.getOrDefault("n", ""), network);
    readLabels(labelLines, row.line());
  }

  /** Labels are split at commas or lines if that gives one for each node, else at blanks too. */
  private void readLabels(List<String> lines, int line) {
    for (String separators : List.of(",", "[,\n]")) {
      if (labels.size() != nodes.count()) {
        labels.clear();
        lines.stream()
            .flatMap(text -> Stream.of(text.split(separators)))
            .map(label -> label.replace('\n', ' ').strip().replaceAll("^\"|\"$", ""))
            .filter(label -> !label.isEmpty())
            .forEach(labels::add);
      }
    }
    if (!labels.isEmpty() && labels.size() != nodes.count()) {
      throw file.error(
          "it has " + Words.count(labels.size(), "label") + " but another n; correct one");
    }
    for (int index = 0; index < labels.size(); index++) {
      label(index, labels.get(index), line);
    }
  }

  private int label(int index, String label, int line) {
    if (index >= nodes.count()) {
      throw file.error(line, Words.quote(label) + " is one node more than n allows; correct n");
    }
    nodeByLabel.put(label, nodes.at(index));
    network.nodeColumns().named(RawNetwork.LABEL).set(nodes.at(index), label);
    return nodes.at(index);
  }

  private int node(String word, int line) {
    if (!labelsAreEmbedded) {
      return nodes.parse(word, line);
    }
    Integer known = nodeByLabel.get(word);
    return known != null ? known : label(nodeByLabel.size(), word, line);
  }

  private void readData(RowReader rows) throws IOException {
    String format = settings.getOrDefault("format", "fullmatrix");
    switch (format) {
      case "edgelist1":
      case "edgelist":
      case "el1":
      case "nodelist1":
      case "nodelist":
      case "nl1":
        for (Row row = rows.next(); row != null; row = rows.next()) {
          readListRow(row, format.startsWith("e"));
        }
        break;
      case "fullmatrix":
      case "fm":
      case "lowerhalf":
      case "lh":
      case "upperhalf":
      case "uh":
        readMatrices(new WordStream(rows), format.charAt(0));
        break;
      default:
        throw file.error("the DL format " + Words.quote(format) + " is not read; use edgelist1");
    }
  }

  private void readListRow(Row row, boolean isEdge) {
    List<String> words = WordStream.of(row, labelsAreEmbedded);
    if (words.isEmpty()) {
      return;
    }
    int source = node(words.get(0), row.line());
    if (!isEdge) {
      for (String target : words.subList(1, words.size())) {
        network.addEdge(source, node(target, row.line()), true, row.line());
      }
      return;
    }
    row.requireWhole(file);
    if (words.size() > 3) {
      throw file.error(row.line(), "an edge has two nodes and a weight, but more follows here");
    }
    if (words.size() > 1) {
      int edge = network.addEdge(source, node(words.get(1), row.line()), true, row.line());
      if (words.size() > 2) {
        weights.set(edge, words.get(2));
      }
    }
  }

  /** The part is f for a full matrix, l for the lower half and u for the upper half. */
  private void readMatrices(WordStream words, char part) throws IOException {
    String stated = settings.getOrDefault("nm", "1");
    int matrixCount = stated.matches("\\d{1,4}") ? Integer.parseInt(stated) : 1;
    int size = nodes.count();
    for (int matrix = 0; matrix < matrixCount; matrix++) {
      int[] columns = new int[size];
      for (int at = 0; at < size; at++) {
        columns[at] = columnsAreLabelled ? node(next(words), words.line) : nodes.at(at);
      }
      for (int row = 0; row < size; row++) {
        int source = rowsAreLabelled ? node(next(words), words.line) : nodes.at(row);
        for (int at = part == 'u' ? row : 0; at < (part == 'l' ? row + 1 : size); at++) {
          String cell = at == row && lacksDiagonal ? "" : next(words);
          if (!Cells.isZeroOrEmpty(cell)) {
            weights.set(network.addEdge(source, columns[at], part == 'f', words.line), cell);
          }
        }
      }
    }
    if (words.next() != null) {
      throw file.error(words.line, "the matrix has more cells than n allows; correct n or nm");
    }
  }

  private String next(WordStream words) throws IOException {
    String word = words.next();
    if (word == null) {
      throw file.error("the matrix has too few cells; is the file cut short?");
    }
    return word;
  }

  /** The words of the data, across lines. */
  private static final class WordStream {
    private final RowReader rows;
    private final Deque<String> waiting = new ArrayDeque<>();
    private int line;

    WordStream(RowReader rows) {
      this.rows = rows;
    }

    /** Commas separate only where blanks do not, so that a decimal comma survives. */
    static List<String> of(Row row, boolean mayHoldLabels) {
      List<String> words =
          row.width() == 1 && !(mayHoldLabels && row.cell(0).contains(" "))
              ? List.of(row.cell(0).split(","))
              : row.cells();
      return words.stream()
          .map(word -> word.endsWith(",") ? word.substring(0, word.length() - 1) : word)
          .filter(word -> !word.isEmpty() && !word.equals("!"))
          .collect(Collectors.toList());
    }

    String next() throws IOException {
      while (waiting.isEmpty()) {
        Row row = rows.next();
        if (row == null) {
          return null;
        }
        line = row.line();
        waiting.addAll(of(row, true));
      }
      return waiting.poll();
    }
  }
}
