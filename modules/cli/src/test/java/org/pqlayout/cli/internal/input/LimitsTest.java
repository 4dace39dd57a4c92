package org.pqlayout.cli.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.TestFolder;
import org.pqlayout.weights.shared.columns.Limits;

class LimitsTest extends TestFolder {
  private static final int MEGABYTE = 1 << 20;

  @Test
  void hugeFile() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(path("huge.csv"), "rw")) {
      sparse.setLength(Limits.BYTES + 1);
    }
    assertRefusedInSmallHeap(folder.resolve("huge.csv"), "more than 1,073,741,824 bytes");
  }

  @Test
  void smallFileThatUnpacksToTooMuch() throws Exception {
    byte[] member = gzip("a,b,1\n".repeat(MEGABYTE).getBytes(StandardCharsets.UTF_8));
    try (OutputStream out = Files.newOutputStream(folder.resolve("huge.csv.gz"))) {
      for (long size = 0; size <= Limits.BYTES; size += 6L * MEGABYTE) {
        out.write(member);
      }
    }
    assertRefusedInSmallHeap(folder.resolve("huge.csv.gz"), "unpacked bytes");
  }

  @Test
  void tooManyNodes() throws Exception {
    assertRefusedInSmallHeap(write("g.net", "*Vertices 3000000000\n*Edges\n"), "10,000,000 nodes");
  }

  @Test
  void graphWithinTheLimitsButPastTheHeap() throws Exception {
    assertRefusedInSmallHeap(write("g.net", "*Vertices 5000000\n*Edges\n"), "PQN_JAVA_OPTS");
  }

  @Test
  void tooManyEdges() throws Exception {
    String side =
        IntStream.range(0, 5000).mapToObj(i -> "n" + i).collect(Collectors.joining(" ", "{", "}"));
    assertRefusedInSmallHeap(
        write("g.dot", "graph {" + side + "--" + side + "}"), "20,000,000 edges");
  }

  @ParameterizedTest
  @CsvSource({"2000000000,unpacked bytes", "3,larger than stated"})
  void zipIsHeldToTheSizeThatItStates(int size, String message) throws IOException {
    byte[] zip = zip("e.csv", "a,b,1\n");
    int sizeInDirectory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    ByteBuffer.wrap(zip).putInt(sizeInDirectory, Integer.reverseBytes(size));
    assertRefused(write("e.zip", zip), message);
  }

  @Test
  void endlessValuesAndNesting() throws IOException {
    assertRefused(write("e.csv", "a,b,1\n\"" + "x".repeat(2 * MEGABYTE)), "1,000,000 characters");
    for (int length : List.of(Limits.VALUE_LENGTH + 1, 9 * MEGABYTE)) {
      String value = "x".repeat(length);
      assertRefused(write("g.json", "[{\"source\":\"" + value + "\"}]"), "1,000,000 characters");
      assertRefused(write("g.json", "[{\"" + value + "\":1}]"), "1,000,000 characters");
    }
    assertRefused(write("g.gml", "graph [ " + "a [ ".repeat(100_000)), "nested levels");
    assertRefused(write("g.dot", "graph " + "{".repeat(100_000)), "nested levels");
    assertRefused(
        write("g.gexf", "<gexf><graph><nodes>" + "<node id='a'>".repeat(100_000)),
        "200 nested levels");
  }

  /** Cells for every edge in every column would take 400 MB. */
  @Test
  void memoryFollowsTheFilledCells() throws Exception {
    String edges =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    "{\"source\":" + i + ",\"target\":" + (i + 1) + ",\"a" + i % 5000 + "\":\"x\"}")
            .collect(Collectors.joining(",", "{\"links\":[", "]}"));
    Process process =
        start(List.of("-Xmx128m"), "layout", write("sparse.json", edges).toString(), "--time=0");
    String output = output(process);
    assertEquals(0, process.waitFor(), output);
    assertHolds(output, "20,000 edges");
  }

  private static void assertRefusedInSmallHeap(Path file, String message) throws Exception {
    Process process = start(List.of("-Xmx32m"), "layout", file.toString());
    String output = output(process);
    assertEquals(2, process.waitFor(), output);
    assertEquals(1, output.lines().count(), output);
    assertHolds(output, message);
  }
}
