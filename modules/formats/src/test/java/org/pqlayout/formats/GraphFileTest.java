package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;

class GraphFileTest extends ReadingFolder {
  private static final LayoutSettings SETTINGS = LayoutSettings.defaults();

  @Test
  void readsByTheSameRulesAsTheCommand() throws IOException {
    Path file = write("roads.csv", "from,to,distance\na,b,0.1\nb,a,0.7\na,b,0.3\n");
    GraphFile read = GraphFile.read(file, SETTINGS.withMerge(Merge.SUM));
    assertEquals("a b 1.1", describe(read.graph()));
    assertHolds(read.notes().toString(), "distance");
    assertThrows(BadInputException.class, () -> GraphFile.read(folder.resolve("absent.csv")));
  }

  @Test
  void takesTheOptionsThatItsErrorsAskFor() throws IOException {
    ReadOptions none = ReadOptions.defaults();
    assertCured(writeLines("a.csv", "a,b~c,d"), "--header", none.withHeader(true), "c d 1");
    assertCured(
        writeLines("a.csv", "0,2,0~0,0,3~0,0,0"),
        "--table",
        none.withTable(ReadOptions.Table.MATRIX),
        "1 2 2 | 2 3 3");
    assertCured(
        writeLines("a.csv", "p,q,r,w~a,b,c,2~b,c,a,3"),
        "--source-column",
        none.withSourceColumn("r").withTargetColumn("p"),
        "c a 2 | a b 3");
    assertCured(writeLines("a.csv", "a:b:2"), "--separator", none.withSeparator(':'), "a b 2");
    assertCured(writeLines("a.sif", "a,b,2"), "--format", none.withFormat("CSV"), "a b 2");
    assertCured(
        write("a.zip", zip("a.csv", "a,b,2", "b.csv", "")),
        "--entry",
        none.withEntry("a.csv"),
        "a b 2");
    assertCured(
        write("a.xlsx", zip(Samples.workbook(false, Samples.rows(0, "1"), Samples.rows(0, "2")))),
        "--sheet",
        none.withSheet("S1"),
        "007 b 2");
    Charset cyrillic = Charset.forName("windows-1251");
    assertCured(
        write("a.csv", "Москва,Тула,3\n".getBytes(cyrillic)),
        "--encoding",
        none.withEncoding(cyrillic),
        "Москва Тула 3");
  }

  @Test
  void takesNodeTable() throws IOException {
    ReadOptions options =
        ReadOptions.defaults()
            .withNodes(writeLines("n.csv", "who,shown~z,Zed~a,Ann"))
            .withIdColumn("who");
    Path file = writeLines("a.csv", "a,b,2");
    assertEquals(
        3, GraphFile.read(file, SETTINGS, options.withLabelColumn("shown")).graph().nodeCount());
    assertThrows(
        BadInputException.class,
        () -> GraphFile.read(file, SETTINGS, options.withLabelColumn("absent")));
  }

  @Test
  void isCompiledForJava11() throws IOException {
    try (var code = GraphFile.class.getResourceAsStream("GraphFile.class")) {
      assertEquals(55, code.readNBytes(8)[7]);
    }
  }

  private static void assertCured(Path file, String flag, ReadOptions cure, String edges) {
    assertHolds(
        assertThrows(BadInputException.class, () -> GraphFile.read(file)).getMessage(), flag);
    assertEquals(edges, describe(GraphFile.read(file, SETTINGS, cure).graph()));
  }
}
