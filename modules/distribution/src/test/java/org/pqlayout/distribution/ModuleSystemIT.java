package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.distribution.probe.Probe;

/**
 * Installs the built nbm files in the real NetBeans module system and runs every service. Only here
 * do a missing module dependency, a hidden package or a lost registration show.
 */
class ModuleSystemIT {
  private static final int NODES = 77;
  private static final int EDGES = 254;
  private static final Properties SEEN = new Properties();

  @TempDir static Path folder;
  private static String log;

  @BeforeAll
  static void installAndRun() throws Exception {
    GephiPlatform gephi = new GephiPlatform(folder);
    for (Path nbm : Built.nbmFiles()) {
      gephi.install(nbm);
    }
    writeImports();
    gephi.installModule(
        Probe.class,
        Path.of(Probe.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    Finished run =
        gephi.run(Probe.GRAPH + "=" + Built.ROOT.resolve("sample-graphs/les-miserables.gexf"));
    log = run.out() + run.err();
    Path observations = folder.resolve(Probe.OBSERVATIONS);
    assertTrue(Files.exists(observations), log);
    try (Reader in = Files.newBufferedReader(observations)) {
      SEEN.load(in);
    }
    assertNull(SEEN.getProperty("failure"), log);
  }

  /** One file for each library that the import bundles, and two that Gephi's own would spoil. */
  private static void writeImports() throws IOException {
    Path files = Files.createDirectory(folder.resolve(Probe.IMPORTS));
    Files.writeString(
        files.resolve("jobs.csv"),
        "Task,Start,Finish,Priority\nDig,2026-03-02,2026-03-20,High\nHaul,2026-03-02,2026-03-20,High\n"
            + "Pour,2026-03-04,2026-03-16,Medium\nCure,2026-03-09,2026-03-13,Low\n");
    Files.writeString(files.resolve("unclear.csv"), "job,start,end\nDig,01/02/2026,03/02/2026\n");
    String edges = "Source,Target,Weight\na,b,0\na,b,0.1234567890123\n";
    Files.writeString(files.resolve("edges.csv"), edges);
    try (OutputStream out =
        new BZip2CompressorOutputStream(Files.newOutputStream(files.resolve("edges.csv.bz2")))) {
      out.write(edges.getBytes(StandardCharsets.UTF_8));
    }
    Files.writeString(
        files.resolve("edges.json"),
        "{\"links\":[{\"source\":\"a\",\"target\":\"b\",\"weight\":3}]}");
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet();
      for (String line : edges.split("\n")) {
        HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (String cell : line.split(",")) {
          row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
        }
      }
      book.write(files.resolve("edges.xls").toFile());
    }
    Files.copy(
        Built.ROOT.resolve("modules/formats/src/test/resources/ordinary-files/xlsx-id-format.xlsx"),
        files.resolve("ids.xlsx"));
  }

  @Test
  void theImportMergesDropsAndRoundsNothing() {
    assertTrue(seen("fileMenu").contains("org-pqlayout-importer"), seen("fileMenu"));
    for (String file : List.of("edges.csv", "edges.csv.bz2", "edges.xls")) {
      assertEquals("[0.0, 0.1234567890123]", seen("import." + file));
    }
    assertEquals("[3.0]", seen("import.edges.json"));
    assertTrue(seen("import.ids.xlsx").matches("\\[\\d.*"), seen("import.ids.xlsx"));
    assertTrue(seen("import.unclear.csv").contains("date order"), seen("import.unclear.csv"));
  }

  @Test
  void anImportedScheduleIsSolvedByItsPrioritiesInTimeOrder() {
    assertEquals("[Dig, Haul, Pour, Cure]", seen("import.labels.jobs.csv"));
    String report = seen("import.report.jobs.csv");
    assertTrue(
        report.contains("3 crews, proven optimal") && report.contains("most urgent"), report);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bridge",
        "layout",
        "statistics",
        "filter",
        "viewer",
        "generator",
        "importer",
        "suite"
      })
  void theModuleIsEnabled(String module) {
    assertEquals("true", seen("enabled.org.pqlayout." + module), log);
  }

  @Test
  void theLogHoldsNoExceptionOfOurs() {
    assertFalse(log.contains("at org.pqlayout."), log);
  }

  @Test
  void theLayoutPutsTheNodesOnASpineAndTheEdgesOnPages() {
    assertEquals("Priority Queue Layout", seen("layout.name"));
    assertEquals("true", seen("layout.hasIcon"));
    assertTrue(count("layout.settings") > 0);
    assertEquals(NODES, count("layout.columns"));
    assertTrue(count("layout.height") <= 1);
    assertTrue(count("layout.inversion") > 1);
    assertTrue(count("layout.pages") >= count("layout.inversion"));
  }

  @Test
  void previewDrawsTheLegendOnlyAfterTheLayout() throws IOException {
    assertTrue(count("renderers") > 0);
    Pattern legend = Pattern.compile("page\\s+1", Pattern.CASE_INSENSITIVE);
    assertFalse(legend.matcher(Files.readString(folder.resolve("before.svg"))).find());
    assertTrue(legend.matcher(Files.readString(folder.resolve("after.svg"))).find());
  }

  @Test
  void theWebPageExporterWritesTheLayout() throws IOException {
    String page = Files.readString(folder.resolve("after.html"));
    assertTrue(page.contains("Valjean"));
    assertTrue(page.contains(seen("layout.pages") + " pages"));
  }

  @Test
  void theStatisticAgreesWithTheLayout() {
    assertEquals("Priority Queue Number", seen("statistic.name"));
    assertEquals("true", seen("statistic.listed"));
    assertTrue(
        seen("statistic.report").contains(seen("layout.pages") + " pages"),
        seen("statistic.report"));
  }

  @Test
  void theFiltersAgreeWithTheColumns() {
    assertEquals(count("layout.firstPage"), count("filter.Pages"));
    assertEquals(count("layout.inversion"), count("filter.Largest Inversion"));
  }

  @Test
  void everyFilterKeepsSomeEdgesButNotAll() {
    List<String> filters = keys("filter.");
    assertEquals(5, filters.size(), filters.toString());
    assertEquals(0, count("filter.Left-Out Edges"));
    for (String filter : filters.stream().filter(name -> !name.contains("Left-Out")).toList()) {
      assertTrue(count(filter) > 0 && count(filter) < EDGES, filter + " keeps " + seen(filter));
    }
  }

  @Test
  void everyGeneratorMakesEdges() {
    List<String> generators = keys("generator.");
    assertFalse(generators.isEmpty());
    for (String generator : generators) {
      assertNotEquals(0, count(generator), generator);
    }
  }

  @Test
  void theArcWindowIsInTheWindowMenu() {
    assertTrue(seen("windowMenu").contains("org-pqlayout-viewer"), seen("windowMenu"));
  }

  private static List<String> keys(String prefix) {
    return SEEN.stringPropertyNames().stream()
        .filter(key -> key.startsWith(prefix))
        .sorted()
        .toList();
  }

  private static int count(String key) {
    return Integer.parseInt(seen(key));
  }

  private static String seen(String key) {
    String value = SEEN.getProperty(key);
    assertNotNull(value, () -> "Nothing ran that gives " + key + ". Seen: " + keys(""));
    return value;
  }
}
