package org.pqlayout.cli.internal.input;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.cli.internal.Damage;
import org.pqlayout.cli.internal.TestFolder;
import org.pqlayout.weights.shared.UserException;

/** Whatever is done to a file, the outcome is a network or an error that names the file. */
class DamagedInputTest extends TestFolder {
  private interface Damager {
    byte[] damage(Random random) throws IOException;
  }

  @ParameterizedTest
  @MethodSource("org.pqlayout.cli.internal.input.Samples#formats")
  void graphFiles(String format) throws IOException {
    check("damaged." + format, Samples.TEXTS.get(format));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "csv @ ;a;b/a;0;2,5/b;3;/",
        "csv @ Title/# note/a b 2024-01-31/b c 2024-02-01/",
        "csv @ from;to;weight/a;b;<[1, 2, 5]>/b;c;<[4, 9]>/",
        "net @ *Vertices 3 1/*Matrix/4 5/",
        "dl @ dl n=2/labels embedded/data:/a b/b 7 0/a 0 0/"
      })
  void matricesAndBareTables(String format, String text) throws IOException {
    check("damaged." + format, text.replace('/', '\n'));
  }

  @Test
  void nodeTables() throws IOException {
    byte[] nodes = "Id,Label,Rank\n1,\"A, B\",3\n2,C,4\n".getBytes(StandardCharsets.UTF_8);
    GraphInput input =
        input(write("e.csv", Samples.TEXTS.get("csv")), "--nodes", path("damaged.csv"));
    check(input, "damaged.csv", random -> Damage.apply(nodes, random));
  }

  @Test
  void workbooks() throws IOException {
    check(
        input(folder.resolve("damaged.xlsx")),
        "damaged.xlsx",
        random -> {
          String[] parts = Samples.workbook(false, Samples.rows(1, "45000.5"));
          int part = random.nextBoolean() ? 1 : 1 + 2 * random.nextInt(parts.length / 2);
          byte[] damaged = Damage.apply(parts[part].getBytes(StandardCharsets.UTF_8), random);
          parts[part] = new String(damaged, StandardCharsets.ISO_8859_1);
          return zip(parts);
        });
  }

  @Test
  void archives() throws IOException {
    byte[] zip = zip("e.csv", Samples.TEXTS.get("csv"));
    check(input(folder.resolve("damaged.zip")), "damaged.zip", random -> Damage.apply(zip, random));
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
