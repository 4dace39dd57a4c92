package org.pqlayout.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.cli.internal.console.StandardOutput;

class StandardOutputTest extends TestFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "layout @graph.csv --out @written.json",
        "layout @graph.csv --summary -",
        "layout @graph.csv @list.g6",
        "verify @layout.json",
        "recognize @graph.csv --out @written.json",
        "recognize @list.g6",
        "generate F1 --out @written.csv",
        "generate one-page-weights @graph.csv --out @written.csv",
        "generate hard-weights @graph.csv --out @written.csv",
        "layout --help",
        "help",
        "--version"
      })
  void failedWriteIsAnErrorAndCostsNoFile(String line) throws IOException {
    write("graph.csv", "Source,Target,Weight\na,b,1\nb,c,2\n");
    write("list.g6", "Bw\n");
    CommandRun.of("layout", path("graph.csv"), "--out", path("layout.json"));
    String[] words =
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("@") ? path(word.substring(1)) : word)
            .toArray(String[]::new);
    Writer broken = Writer.nullWriter();
    broken.close();
    StringWriter err = new StringWriter();

    assertEquals(2, PqnCommand.run(words, new PrintWriter(broken), new PrintWriter(err)));

    assertHolds(err.toString(), "pqn: standard output could not be written");
    if (line.contains("--out")) {
      assertTrue(Files.size(folder.resolve(words[words.length - 1])) > 0);
    }
  }

  @Test
  void readerThatLeavesEarlyIsNoFailure() throws IOException, InterruptedException {
    Process process = start(List.of(), "layout", "--help");
    process.getInputStream().close();
    assertEquals(0, process.waitFor());
  }

  @Test
  void everyOtherFailureIsPassedOn() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    PrintWriter out = new StandardOutput(closed);
    out.write('x');
    assertTrue(out.checkError());
  }
}
