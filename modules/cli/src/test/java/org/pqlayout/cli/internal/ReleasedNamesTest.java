package org.pqlayout.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the command to the flags and their values, JSON keys and column ids of each release. */
class ReleasedNamesTest {
  private static final Path SAMPLES = Path.of(System.getProperty("pqn.root"), "sample-graphs");
  private static final Pattern COLUMN_ID = Pattern.compile("pq_\\w+");

  @TempDir Path folder;
  private final Set<String> names = new TreeSet<>();

  @Test
  void noReleasedNameIsLost() throws IOException {
    collect();
    List<String> released;
    try (InputStream list = getClass().getResourceAsStream("released-names.txt")) {
      released = new String(list.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }

    assertFalse(released.isEmpty());
    assertEquals(List.of(), released.stream().filter(this::isLost).toList());
  }

  private boolean isLost(String name) {
    if (!name.startsWith("value ")) {
      return !names.contains(name);
    }
    String[] words = name.split(" ");
    try {
      new CommandLine(PqnCommand.class)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(words[2], "graph.csv", words[3], words[4]);
      return false;
    } catch (CommandLine.ParameterException refused) {
      return true;
    }
  }

  private void collect() throws IOException {
    addFlags(new CommandLine(PqnCommand.class));
    String labelled = SAMPLES.resolve("les-miserables.gexf").toString();
    for (String export : List.of("csv", "gexf", "graphml")) {
      COLUMN_ID
          .matcher(written("." + export, "layout", labelled, "--time", "0", "--max-pages", "1"))
          .results()
          .forEach(id -> names.add("column " + export + " " + id.group()));
    }
    addKeys("layout", labelled, "--order", "input", "--heaviest-first", "--time", "0");
    addKeys("layout", sample("k44"), "--order", "separated");
    Path nodes = Files.writeString(folder.resolve("nodes.csv"), "Id,Label\na,Mill\nb,Shop\n");
    Path edges = Files.writeString(folder.resolve("edges.csv"), "Source,Target,Weight\na,b,2\n");
    addKeys("layout", edges.toString(), "--nodes", nodes.toString());
    addKeysOfQuestions();
    for (String graph : List.of("f3", "f4", "k8", "k8-one-page", "legged-cycle", "tree")) {
      addKeys("recognize", sample(graph));
    }
    addKeys("recognize", Files.writeString(folder.resolve("many.g6"), "C~\nBw\n").toString());
  }

  private void addKeysOfQuestions() throws IOException {
    Path groups = Files.writeString(folder.resolve("groups.csv"), "Id,Team\na,x\nb,x\nc,y\nd,y\n");
    String flags = "--order directed --group-by Team --first a --last d --max-pages 1 --shuffles 1";
    List<String> line =
        new ArrayList<>(List.of("layout", sample("f3"), "--nodes", groups.toString()));
    line.addAll(List.of(flags.split(" ")));
    addKeys(line.toArray(String[]::new));
    Path dense = folder.resolve("dense.csv");
    CommandRun.of("generate", "complete-counting", "40", "--out", dense.toString());
    addKeys("layout", dense.toString());
  }

  private void addFlags(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        names.add("flag " + name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
      }
    }
    command.getSubcommands().values().forEach(this::addFlags);
  }

  private void addKeys(String... arguments) throws IOException {
    addKeys("key " + arguments[0] + " ", JsonParser.parseString(written(".json", arguments)));
  }

  private void addKeys(String path, JsonElement value) {
    if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> addKeys(path + "[]", item));
    } else if (value.isJsonObject()) {
      value.getAsJsonObject().asMap().forEach((key, item) -> addKeys(path + "/" + key, item));
    } else if (value.isJsonPrimitive()) {
      boolean isText = value.getAsJsonPrimitive().isString();
      boolean isNumber = value.getAsJsonPrimitive().isNumber();
      names.add(path + (isText ? " text" : isNumber ? " number" : " boolean"));
    }
  }

  private String written(String extension, String... arguments) throws IOException {
    Path file = folder.resolve("out" + extension);
    List<String> line = new ArrayList<>(List.of(arguments));
    line.addAll(List.of("--out", file.toString()));
    CommandRun run = CommandRun.of(line.toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    return Files.readString(file);
  }

  private static String sample(String name) {
    return SAMPLES.resolve("theory/" + name + ".csv").toString();
  }
}
