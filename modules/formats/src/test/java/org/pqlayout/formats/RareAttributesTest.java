package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.weights.shared.columns.Columns;

class RareAttributesTest extends ReadingFolder {
  private static final int EDGES = 600;
  private static final int NAMES = 200;

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml", "csv"})
  void surviveWritingAndReading(String extension) throws IOException {
    String json =
        IntStream.range(0, EDGES)
            .mapToObj(
                i ->
                    "{'source':%d,'target':%d,'weight':%d,'a%d':'v%d'}"
                        .formatted(i, i + 1, i % 7, i % NAMES, i))
            .collect(Collectors.joining(",", "{'links':[", "]}"));
    Path file = folder.resolve("out." + extension);
    GraphFiles.write(read(write("in.json", json.replace('\'', '"'))), null, file);
    Columns columns = read(file).raw().edgeColumns();
    for (int edge = 0; edge < EDGES; edge++) {
      assertEquals("v" + edge, columns.find("a" + edge % NAMES).get(edge));
      assertEquals("", columns.find("a" + (edge + 1) % NAMES).get(edge));
    }
  }
}
