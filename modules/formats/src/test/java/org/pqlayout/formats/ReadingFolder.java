package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.formats.shared.NetworkFile;
import org.pqlayout.formats.shared.input.InputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.columns.Estimator;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.Cells;

/** Base of the tests that write small files and read them, with options spelt as flags. */
abstract class ReadingFolder {
  static final Path RESOURCES =
      Path.of(System.getProperty("pqn.root"), "modules/formats/src/test/resources");

  @TempDir Path folder;

  /** The notes and warnings of the last {@link #read}, a line each. */
  String remarks = "";

  private final Remarks listener =
      new Remarks() {
        @Override
        public void note(String message) {
          remarks += "note: " + message + "\n";
        }

        @Override
        public void warn(String message) {
          remarks += "warning: " + message + "\n";
        }
      };

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.deleteIfExists(file);
    return Files.write(file, bytes);
  }

  /** Writes a file whose line ends are given as tildes. */
  Path writeLines(String name, String lines) throws IOException {
    return write(name, lines.replace('~', '\n') + "\n");
  }

  Network read(Path file, String... words) {
    Map<String, String> flags = new HashMap<>();
    Iterator<String> each =
        Stream.of(words).flatMap(word -> Stream.of(word.split("=", 2))).iterator();
    while (each.hasNext()) {
      flags.put(each.next().substring(2), each.next());
    }
    ReadOptions options = options(flags);
    String[] sides = flags.getOrDefault("interval", "..").split("\\.\\.", -1);
    remarks = "";
    try {
      RawNetwork raw =
          new NetworkFile(
                  InputFile.of(file), options.nodes().map(InputFile::of).orElse(null), options)
              .read(
                  Span.between(sides[0], sides[1]),
                  settings(flags),
                  (project, network) -> {},
                  listener);
      raw.setEstimator(value(flags, "estimator", text -> constant(Estimator.class, text)));
      Network network =
          new NetworkReader(raw, settings(flags)).named(file.getFileName().toString()).read();
      network.sentences(false).forEach(listener::note);
      network.sentences(true).forEach(listener::warn);
      return network;
    } catch (BadInputException fault) {
      throw new UserException(fault.getMessage(), fault);
    }
  }

  private static ReadOptions options(Map<String, String> flags) {
    return ReadOptions.defaults()
        .withInclusiveEnd(flags.containsKey("inclusive-end"))
        .withEntry(flags.get("entry"))
        .withSheet(flags.get("sheet"))
        .withSourceColumn(flags.get("source-column"))
        .withTargetColumn(flags.get("target-column"))
        .withEncoding(value(flags, "encoding", Charset::forName))
        .withSeparator(value(flags, "separator", text -> text.charAt(0)))
        .withHeader(value(flags, "header", "yes"::equals))
        .withTable(value(flags, "table", text -> constant(ReadOptions.Table.class, text)))
        .withNodes(value(flags, "nodes", Path::of));
  }

  private static LayoutSettings settings(Map<String, String> flags) {
    return LayoutSettings.defaults()
        .withWeightColumn(flags.get("weight-column"))
        .withWeightOrder(
            flags.containsKey("weight-order")
                ? List.of(flags.get("weight-order").split(","))
                : List.of())
        .withDateOrder(constant(DateOrder.class, flags.getOrDefault("date-order", "auto")))
        .withHeaviestFirst(flags.containsKey("heaviest-first"))
        .withMerge(constant(Merge.class, flags.getOrDefault("merge", "none")))
        .withEmptyWeights(
            "skip".equals(flags.get("missing-weight"))
                ? EmptyWeights.LEAVE_OUT
                : EmptyWeights.REFUSE);
  }

  private static <T> T value(Map<String, String> flags, String name, Function<String, T> parse) {
    return flags.containsKey(name) ? parse.apply(flags.get(name)) : null;
  }

  private static <T extends Enum<T>> T constant(Class<T> type, String name) {
    return Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
  }

  /** Returns the edges of a file as "a b 1.5 | b c 2". */
  String edges(Path file, String... flags) {
    return describe(read(file, flags).graph());
  }

  static String describe(WeightedGraph graph) {
    List<String> edges = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edges.add(
          graph.id(graph.source(edge))
              + " "
              + graph.id(graph.target(edge))
              + " "
              + Cells.text(graph.weight(edge)));
    }
    return String.join(" | ", edges);
  }

  void assertRefused(Path file, String... parts) {
    assertHolds(assertThrows(UserException.class, () -> read(file)).getMessage(), parts);
  }

  static void assertHolds(String text, String... parts) {
    assertEquals(List.of(), Stream.of(parts).filter(part -> !text.contains(part)).toList(), text);
  }

  static byte[] gzip(byte[] content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var packer = new GZIPOutputStream(bytes)) {
      packer.write(content);
    }
    return bytes.toByteArray();
  }

  /** Packs files that are given as name, text, name, text and so on. */
  static byte[] zip(String... namesAndTexts) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var packer = new ZipOutputStream(bytes)) {
      for (Iterator<String> each = List.of(namesAndTexts).iterator(); each.hasNext(); ) {
        packer.putNextEntry(new ZipEntry(each.next()));
        packer.write(each.next().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
