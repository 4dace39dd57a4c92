package org.pqlayout.drawing.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Pictures;
import org.pqlayout.drawing.Samples;

class TikzWriterTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private List<String> write(Diagram diagram) throws IOException {
    return Pictures.writeTikz(diagram, PictureOptions.defaults(), out);
  }

  private String tex() {
    return out.toString(StandardCharsets.US_ASCII);
  }

  @Test
  void eachPageHasOneStyleThatItsArcsUse() throws IOException {
    assertEquals(List.of(), write(Samples.twoPages()));
    for (int page = 1; page <= 2; page++) {
      String use = ", page " + page + "] ";
      assertTrue(tex().contains("page " + page + "/.style={draw=page" + page + "}"));
      assertTrue(tex().contains("\\definecolor{page" + page + "}"));
      assertEquals(2, tex().lines().filter(line -> line.contains(use)).count());
    }
  }

  @Test
  void usersTextStaysText() throws IOException {
    write(Samples.twoPages().withTitle("\\input{x}\n%").withLabels(node -> "R&D_#1 5% $~^"));
    assertTrue(
        tex().contains("{R\\&D\\_\\#1 5\\% \\textdollar{}\\textasciitilde{}\\textasciicircum{}};"));
    assertTrue(tex().contains("{\\textbackslash{}input\\{x\\} \\%};"));
    assertFalse(tex().contains("\\input"));
  }

  @Test
  void accentsAreSpeltAndLigaturesBroken() {
    assertEquals(
        "Th\\'{e}r\\`{e}se \\\"{\\i} \\ss{} a{-}{-}b",
        TexText.of("Thérèse ï ß a--b").orElseThrow());
  }

  @Test
  void otherScriptsBecomeOutlinesWithAWarning() throws IOException {
    assertTrue(
        write(Samples.twoPages().withLabels(node -> node == 0 ? "Ωμέγα" : "a"))
            .get(0)
            .contains("outlines"));
    assertFalse(tex().contains("?"));
  }

  @Test
  void moreArcsThanPdflatexHoldsAreADeclaredSample() throws IOException {
    assertTrue(write(Samples.random(1, 2000, 9000)).get(0).contains("even sample of 8,0"));
    assertTrue(tex().contains("an even sample of 8{,}0"));
  }
}
