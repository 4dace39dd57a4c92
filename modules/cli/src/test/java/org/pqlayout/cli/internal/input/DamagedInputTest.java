package org.pqlayout.cli.internal.input;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.cli.internal.Damage;
import org.pqlayout.cli.internal.TestFolder;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.weights.shared.messages.UserException;

/** Whatever is done to a file, the outcome is a network or an error that names the file. */
class DamagedInputTest extends TestFolder {
  private static final Path RESOURCES =
      Path.of(System.getProperty("pqn.root"), "modules/formats/src/test/resources");

  private interface Damager {
    byte[] damage(Random random) throws IOException;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"csv", "dl", "dot", "gdf", "gexf", "gml", "graphml", "net", "tgf", "tlp", "vna"})
  void graphFiles(String format) throws IOException {
    check("damaged." + format, sample(format));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "csv @ ;a;b/a;0;2,5/b;3;/",
        "csv @ Title/# note/a b 2024-01-31/b c 2024-02-01/",
        "csv @ from;to;weight/a;b;<[1, 2, 5]>/b;c;<[4, 9]>/",
        "csv @ Sum of n,Column Labels/Row Labels,a,b,c,Total/a,,2,3,5/b,1,,inf,1/c,4,,,4/Total,5,2,3,10/",
        "csv @ n,p1,p2,kind,len/1,7,8,x,2.5/2,8,9,y,4/3,9,7,x,1/",
        "json @ {\"nodes\":[{\"name\":\"a\"},{\"id\":[0,1]}],\"links\":[{\"source\":0,\"target\":1}]}",
        "adjlist @ #x.py/# GMT Mon/a 2/b {'weight': 2}/c {}/b 0/",
        "net @ *Vertices 3 1/*Matrix/4 5/",
        "dl @ dl n=2/labels embedded/data:/a b/b 7 0/a 0 0/"
      })
  void matricesAndBareTables(String format, String text) throws IOException {
    check("damaged." + format, text.replace('/', '\n'));
  }

  @Test
  void nodeTables() throws IOException {
    byte[] nodes = "Id,Label,Rank\n1,\"A, B\",3\n2,C,4\n".getBytes(StandardCharsets.UTF_8);
    GraphInput input = input(write("e.csv", sample("csv")), "--nodes", path("damaged.csv"));
    check(input, "damaged.csv", random -> Damage.apply(nodes, random));
  }

  @Test
  void workbooks() throws IOException {
    List<String> whole = new ArrayList<>();
    try (ZipFile book =
        new ZipFile(RESOURCES.resolve("ordinary-files/xlsx-id-format.xlsx").toFile())) {
      for (ZipEntry entry : Collections.list(book.entries())) {
        whole.add(entry.getName());
        whole.add(new String(book.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    check(
        input(folder.resolve("damaged.xlsx")),
        "damaged.xlsx",
        random -> {
          String[] parts = whole.toArray(String[]::new);
          int part =
              random.nextBoolean()
                  ? whole.indexOf("xl/worksheets/sheet1.xml") + 1
                  : 1 + 2 * random.nextInt(parts.length / 2);
          byte[] damaged = Damage.apply(parts[part].getBytes(StandardCharsets.UTF_8), random);
          parts[part] = new String(damaged, StandardCharsets.ISO_8859_1);
          return zip(parts);
        });
  }

  @Test
  void archives() throws IOException {
    byte[] zip = zip("e.csv", sample("csv"));
    check(input(folder.resolve("damaged.zip")), "damaged.zip", random -> Damage.apply(zip, random));
  }

  private static String sample(String format) throws IOException {
    return Files.readString(RESOURCES.resolve("samples/graph." + format));
  }

  private void check(String name, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    check(input(folder.resolve(name)), name, random -> Damage.apply(bytes, random));
  }

  private void check(GraphInput input, String name, Damager damager) throws IOException {
    Console silent = new Console(null, new PrintWriter(Writer.nullWriter()));
    int refusals = 0;
    Random random = new Random(name.hashCode());
    for (int round = 0; round < Damage.rounds(); round++) {
      byte[] bytes = damager.damage(random);
      write(name, bytes);
      try {
        input.read(input.settings(), silent);
      } catch (UserException refusal) {
        assertHolds(refusal.getMessage(), name);
        refusals++;
      } catch (RuntimeException crash) {
        fail("round " + round + ": " + new String(bytes, StandardCharsets.ISO_8859_1), crash);
      }
    }
    assertTrue(refusals > 0, "the damage must reach the parser");
  }
}
