package org.pqlayout.cli.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.pqlayout.cli.Pqn;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.input.GraphInput;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.Cells;
import picocli.CommandLine;

/** Base of the tests that write small files and read them or run the command on them. */
public abstract class TestFolder {
  @TempDir protected Path folder;

  /** What the last {@link #read} printed on standard error. */
  protected String remarks = "";

  protected Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  protected Path write(String name, byte[] bytes) throws IOException {
    // Some file systems wait for the disk when a file is overwritten in place.
    Files.deleteIfExists(folder.resolve(name));
    return Files.write(folder.resolve(name), bytes);
  }

  protected String path(String name) {
    return folder.resolve(name).toString();
  }

  protected static GraphInput input(Path file, String... flags) {
    GraphInput input = new GraphInput();
    new CommandLine(input)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(
            Stream.concat(Stream.of(file.toString()), Stream.of(flags)).toArray(String[]::new));
    return input;
  }

  protected Network read(Path file, String... flags) {
    StringWriter err = new StringWriter();
    GraphInput input = input(file, flags);
    Network network = input.read(input.settings(), new Console(null, new PrintWriter(err)));
    remarks = err.toString();
    return network;
  }

  /** Returns the edges of a file as "a b 1.5 | b c 2". */
  protected String edges(Path file, String... flags) {
    return describe(read(file, flags).graph());
  }

  protected static String describe(WeightedGraph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            edge ->
                String.join(
                    " ",
                    graph.id(graph.source(edge)),
                    graph.id(graph.target(edge)),
                    Cells.text(graph.weight(edge))))
        .collect(Collectors.joining(" | "));
  }

  /** Asserts that reading fails with a message that holds all these parts. */
  protected void assertRefused(Path file, String... parts) {
    assertHolds(assertThrows(UserException.class, () -> read(file)).getMessage(), parts);
  }

  protected static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "expected " + part + " in: " + text);
    }
  }

  protected static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  /** Packs files that are given as name, text, name, text and so on. */
  protected static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        ZipEntry entry = new ZipEntry(namesAndTexts[i]);
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return packed.toByteArray();
  }

  /** Starts the command in a Java of its own. */
  protected static Process start(List<String> javaOptions, String... args) throws IOException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(javaOptions);
    line.addAll(List.of("-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
    line.add(Pqn.class.getName());
    line.addAll(List.of(args));
    return new ProcessBuilder(line).redirectErrorStream(true).start();
  }

  protected static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
