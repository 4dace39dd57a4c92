package org.pqlayout.cli.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.cli.internal.TestFolder;

class ManyGraphsTest extends TestFolder {
  private static final String PATH = "Source,Target,Weight\na,b,1\nb,c,2\n";

  @BeforeEach
  void writeInputs() throws IOException {
    write("a.csv", PATH);
    write("list.g6", "Bw\nC~\n\nD~{\n");
  }

  /** Runs a line in which @ starts a path in the folder. */
  private CommandRun run(String line) {
    return CommandRun.of(
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("@") ? path(word.substring(1)) : word)
            .toArray(String[]::new));
  }

  private Table table(String line) {
    CommandRun run = run(line + " --summary -");
    assertEquals(0, run.status(), run.err());
    return new Table(run.out());
  }

  private List<String> files(String subfolder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(subfolder))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void eachLineOfAStreamGetsItsRow() {
    CommandRun run = run("layout @list.g6 --rule stack --order input --summary -");
    assertTrue(
        run.out()
            .startsWith(
                "graph,nodes,edges,rule,pages,lowerBound,optimal,inversion,leftOut,seconds,error,"));
    // On a circle, K(n) needs n / 2 stacks, rounded up, from four nodes on.
    assertEquals(
        List.of(
            "Bw 3 3 stack 1 1 true 1 0 list-1",
            "C~ 4 6 stack 2 2 true 2 0 list-2",
            "D~{ 5 10 stack 3 3 true 2 0 list-4"),
        new Table(run.out())
            .columns(
                "graph",
                "nodes",
                "edges",
                "rule",
                "pages",
                "lowerBound",
                "optimal",
                "inversion",
                "leftOut",
                "name"));
    assertEquals("note: done: 3 graphs, 3 proven optimal", run.err().strip());
  }

  @Test
  void badInputsGetTheirRowsAndCostNoOther() throws IOException {
    write("bad.g6", "Bw\nC!\nC~\n");
    write("bad.csv", PATH + "c,d,x\n");
    write("empty.g6", "");
    byte[] packed = gzip("Bw\n".getBytes(StandardCharsets.UTF_8));
    write("cut.g6.gz", Arrays.copyOf(packed, packed.length - 4));

    CommandRun run =
        run("layout @missing.csv @bad.g6 @bad.csv @empty.g6 @cut.g6.gz @a.csv --summary @s.csv");

    assertEquals(2, run.status());
    assertEquals("", run.out());
    Table table = new Table(Files.readString(folder.resolve("s.csv")));
    assertEquals(List.of("", "3", "", "4", "", "", "", "3"), table.columns("nodes"));
    List<String> causes =
        List.of(
            "no such file", "", "line 2 is not graph6", "", "line 4", "no graph", "cut short", "");
    for (int row = 0; row < causes.size(); row++) {
      String error = table.columns("error").get(row);
      assertEquals(causes.get(row).isEmpty(), error.isEmpty(), error);
      assertHolds(error, causes.get(row));
      assertHolds(run.err(), error);
    }
  }

  @Test
  void withoutATableEachGraphGetsALineAndAWarningIsToldOnce() {
    CommandRun run = run("layout @list.g6 @a.csv --threads 1");
    assertEquals(
        Stream.of("list.g6, line 1", "list.g6, line 2", "list.g6, line 4", "a.csv")
            .map(place -> path(place) + ": 1 page, proven optimal")
            .toList(),
        run.out().lines().toList());
    assertEquals(1, run.err().lines().filter(line -> line.startsWith("warning: ")).count());
    assertHolds(run.err(), "2 repeated warnings");
    table("layout @list.g6").columns("warnings").forEach(cell -> assertHolds(cell, "no weights"));
  }

  @Test
  void oneLineIsASingleGraph() throws IOException {
    write("one.g6", "C~\n");
    assertHolds(run("layout @one.g6 --out @one.json").out(), "largest inversion", "Wrote");
    assertEquals(
        List.of("C~ 4"), table("layout @one.g6 --out @two.json").columns("graph", "nodes"));
    assertEquals(-1, Files.mismatch(folder.resolve("one.json"), folder.resolve("two.json")));
  }

  @Test
  void resultsAreThoseOfSingleRunsOnAnyNumberOfThreads() throws IOException {
    Random random = new Random(19);
    StringBuilder all = new StringBuilder("Source,Target,Weight,season\n");
    String[] seasons = {"", "", ""};
    for (int edge = 0; edge < 45; edge++) {
      String row = "n" + random.nextInt(7) + ",n" + random.nextInt(7) + "," + random.nextInt(50);
      all.append(row + "," + edge % 3 + "\n");
      seasons[edge % 3] += row + "\n";
    }
    write("all.csv", all.toString());
    table("layout @all.csv --split-by season --threads 1 --out @one-{name}.json");
    table("layout @all.csv --split-by season --threads 3 --out @three-{name}.json");
    for (int season = 0; season < seasons.length; season++) {
      write("alone.csv", "Source,Target,Weight\n" + seasons[season]);
      run("layout @alone.csv --out @alone.json");
      String alone = Files.readString(folder.resolve("alone.json"));
      assertEquals(alone, Files.readString(folder.resolve("one-" + season + ".json")));
      assertEquals(alone, Files.readString(folder.resolve("three-" + season + ".json")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234|2,5|1.234",
        "1.234|1.000,5|1234",
        "01/02/1970|13/01/1970|2678400",
        "01/02/1970|01/13/1970|86400"
      })
  void formOfTheWeightsIsDecidedOnTheWholeFile(String unclear, String clear, String weight)
      throws IOException {
    write(
        "all.tsv",
        "Source\tTarget\tseason\tgap\na\tb\t2019\t" + unclear + "\na\tb\t2020\t" + clear + "\n");
    table("layout @all.tsv --split-by season --out @{name}.csv");
    assertEquals("a b " + weight, edges(folder.resolve("2019.csv")));
  }

  @Test
  void partsKeepTheNodeTablesOrderAndColumns() throws IOException {
    write("all.csv", "Source,Target,Weight,season\na,b,1,x\nb,c,2,x\nc,d,3,y\na,d,4,\nb,d,,z\n");
    write("nodes.csv", "Id,Label\nd,Dee\nc,Cee\nb,Bee\na,Ay\ne,Lone\n");
    CommandRun run =
        run(
            "layout @all.csv --nodes @nodes.csv --split-by Season --order input --summary - --out @{name}.json");
    assertEquals(
        List.of("x 3 2", "y 2 1", "(empty) 2 1", "z"),
        new Table(run.out()).columns("graph", "nodes", "edges"));
    assertEquals(2, run.status());
    assertHolds(
        run.err(),
        "no value in \"season\": line 5",
        "1 node without edges",
        "season z: 1 edge has no weight",
        "line 6");
    assertHolds(Files.readString(folder.resolve("x.json")), "[\"Cee\", \"Bee\", \"Ay\"]");
  }

  @Test
  void accentsCountTheSameHoweverTheyAreEncoded() throws IOException {
    write("all.csv", "Source,Target,Weight,town\na,b,1,K\u00f6ln\nb,c,2,Ko\u0308ln\n");
    assertEquals(List.of("2"), table("layout @all.csv --split-by town").columns("edges"));
  }

  @Test
  void graphThatFillsTheMemoryCostsNoOther() throws Exception {
    write(
        "large.csv",
        IntStream.range(0, 300_000)
            .mapToObj(i -> i + "," + (i + 1) + "," + i % 97)
            .collect(Collectors.joining("\n", "Source,Target,Weight\n", "\n")));
    Process process =
        start(
            List.of("-Xmx24m"),
            "layout",
            path("large.csv"),
            path("list.g6"),
            "--summary",
            path("s.csv"));
    String said = output(process);
    assertEquals(2, process.waitFor(), said);
    Table table = new Table(Files.readString(folder.resolve("s.csv")));
    assertEquals(List.of("", "3", "4", "5"), table.columns("nodes"));
    assertHolds(table.columns("error").get(0), "large.csv: this input needs more");
  }

  @Test
  void scheduleIsSplitIntoSchedules() throws IOException {
    write("jobs.csv", "job,start,end,priority,site\nA,1,4,1,north\nB,2,3,2,north\nC,2,3,1,south\n");
    assertEquals(
        List.of("north 2", "south 1"),
        table("layout @jobs.csv --split-by site --out @{name}.csv").columns("graph", "pages"));
    assertHolds(Files.readString(folder.resolve("south.csv")), "crew", "C,2,3,1,south,1");
  }

  @Test
  void usersValuesBecomeSafeDistinctNamesAndNoFormulas() throws IOException {
    StringBuilder all = new StringBuilder("Source,Target,Weight,group\n");
    for (String value :
        List.of("../up", "a/b", "a_b", "A B", "=1+1", "nul", "..", "-rf", "x".repeat(300))) {
      all.append("a,b,1," + value + "\n");
    }
    write("all.csv", all.toString());
    Files.createDirectory(folder.resolve("out"));

    Table table = table("layout @all.csv --split-by group --out @out/{name}.json");

    List<String> names =
        List.of("_._up", "a_b", "a_b_2", "A_B_3", "_1_1", "nul_", "__", "_rf", "x".repeat(50));
    assertEquals(names, table.columns("name"));
    assertEquals(names.stream().map(name -> name + ".json").sorted().toList(), files("out"));
    assertEquals("'=1+1", table.columns("graph").get(4));
  }

  @Test
  void filesAndStreamsShareNoName() throws IOException {
    write("list-1.csv", PATH);
    write("one.g6", "Bw\n");
    write("one-1.csv", PATH);
    assertEquals(
        List.of(
            "list-1",
            "list_2-1",
            "list_2-2",
            "list_2-4",
            "one-1",
            "one-1_2",
            "one_2-1",
            "a",
            "a_2"),
        table("layout @list-1.csv @list.g6 @one.g6 @one-1.csv @one.g6 @a.csv @a.csv")
            .columns("name"));
  }

  @Test
  void noResultReplacesAnInputOrTheTable() throws IOException {
    write("s.tsv", PATH);
    CommandRun run =
        run("layout @a.csv @s.tsv --summary @s.csv --out @{name}.csv --out @{name}.json");
    assertEquals(2, run.status());
    assertEquals(PATH, Files.readString(folder.resolve("a.csv")));
    Table table = new Table(Files.readString(folder.resolve("s.csv")));
    assertEquals(List.of("1", "1"), table.columns("pages"));
    table.columns("error").forEach(error -> assertHolds(error, "an input or the summary"));
    assertTrue(files("").containsAll(List.of("a.json", "s.json")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@list.g6 --out @x.svg|put {name} in its name",
        "@list.g6 --out @x.svg --summary @s.csv|put {name} in its name",
        "@a.csv @list.g6 --out @x.svg|put {name} in its name",
        "@list.g6 --out @{name}/x.svg|not in a folder's",
        "@list.g6 --out @none/{name}.svg|does not exist",
        "@list.g6 --out @{name}.svg --out @{name}2.svg|two patterns",
        "@list.g6 --summary @s.txt|end its name in .csv",
        "@a.csv --summary @a.csv|it is the input",
        "--summary @a.csv @list.g6|something else than a summary",
        "@list.g6 --summary @s.csv --encoding nonesuch|nonesuch",
        "@list.g6 --summary @s.csv --nodes @none.csv|no such file",
        "- -|only once",
        "@list.g6 --split-by season|no columns",
        "@a.csv --split-by season|give --split-by one of \"Weight\""
      })
  void badUsageIsRefusedAndWritesNothing(String line, String cause) throws IOException {
    CommandRun run = run("layout " + line);
    assertEquals(2, run.status());
    assertHolds(run.err(), cause);
    assertEquals(List.of("a.csv", "list.g6"), files(""));
    assertEquals(PATH, Files.readString(folder.resolve("a.csv")));
  }

  @Test
  void earlierTableIsReplaced() throws IOException {
    run("layout @list.g6 --summary @s.csv");
    assertEquals(0, run("layout @a.csv --summary @s.csv").status());
    assertEquals(
        List.of("a"), new Table(Files.readString(folder.resolve("s.csv"))).columns("name"));
  }

  @Test
  void budgetsAndShufflesHaveColumns() {
    assertEquals(
        List.of("0 true", "1 true", "3 true"),
        table("layout @list.g6 --rule stack --order input --max-pages 1")
            .columns("leftOut", "provenBest"));
    assertEquals(
        List.of("1 1 1"), table("layout @a.csv --shuffles 2").columns("ownPages", "shuffledPages"));
  }

  @Test
  void comparedRulesHaveColumns() throws IOException {
    // K(4), and K(3,3), which needs three stacks since it is not planar.
    write("two.g6", "C~\nEFz_\n");
    assertEquals(
        List.of("1 2 2 2 2", "1 3 3 2 2"),
        table("layout @two.g6 --compare-rules")
            .columns(
                "priorityPages", "stackPages", "stackLowerBound", "queuePages", "queueLowerBound"));
  }

  @Test
  void projectsAndPicturesAreWrittenSideBySide() throws IOException {
    write("all.csv", "Source,Target,Weight,season\na,b,1,2019/20\nb,c,2,2019/20\nc,d,3,2021\n");
    table("layout @all.csv --split-by season --threads 2 --out @{name}.gephi --out @{name}.svg");
    assertEquals(
        List.of("2", "1"), table("layout @2019_20.gephi @2021.gephi --threads 2").columns("edges"));
    assertHolds(Files.readString(folder.resolve("2019_20.svg")), "all (2019/20)");
  }

  @Test
  void hardWeightsTakeStreams() throws IOException {
    write("small.g6", "Bw\nC~\n");
    Table table = table("generate hard-weights @small.g6 --time 0 --out @{name}.csv");
    String written = edges(folder.resolve("small-2.csv"));
    assertEquals(
        table.columns("weights").get(1), written.replaceAll("\\d \\d (\\S+)( \\|)?", "$1"));
    assertEquals(
        table.columns("pages"), table("layout @small-1.csv @small-2.csv").columns("pages"));
    assertFalse(table.columns("warnings").get(1).contains("no weights"));
  }
}
