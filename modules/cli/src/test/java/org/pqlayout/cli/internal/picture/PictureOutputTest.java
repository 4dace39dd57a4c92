package org.pqlayout.cli.internal.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.CommandRun;

class PictureOutputTest {
  @TempDir Path folder;

  private String lastLabel = "\u0416\u03a9";

  @Test
  void oneRunWritesAllFourPicturesWithoutTheInputsFolder() throws IOException {
    CommandRun run =
        layout("a.svg", "-o", file("a.png"), "-o", file("a.pdf"), "-o", file("a.html"));
    assertEquals(0, run.status(), run.err());
    assertTrue(ImageIO.read(folder.resolve("a.png").toFile()).getWidth() > 400);
    for (String text : List.of(read("a.svg"), read("a.html"), pdfText("a.pdf"))) {
      assertTrue(text.contains("friends") && text.contains("2 pages"), text);
      assertFalse(text.contains(folder.getFileName().toString()));
    }
  }

  @Test
  void theOptionsReachThePicture() throws IOException {
    layout("a.svg", "--view", "ROWS", "--pages", "2", "--labels", "none", "--no-legend");
    String svg = read("a.svg");
    assertTrue(svg.contains("id=\"page-2\"") && svg.contains("id=\"captions\""));
    assertFalse(
        svg.contains("id=\"page-1\"") || svg.contains("Ann") || svg.contains("id=\"legend\""));
    layout("tall.png", "--arc-height", "3", "--no-legend");
    layout("wide.png", "--arc-height", "3", "--no-legend", "--vertical");
    BufferedImage tall = ImageIO.read(folder.resolve("tall.png").toFile());
    BufferedImage wide = ImageIO.read(folder.resolve("wide.png").toFile());
    assertTrue(tall.getHeight() > tall.getWidth() && wide.getWidth() > wide.getHeight());
  }

  @ParameterizedTest
  @CsvSource({
    "10,auto,false,true",
    "11,auto,false,false",
    "41,auto,false,false",
    "11,rows,true,false"
  })
  void oneSpineIsTheDefaultAndShowsWeightsWhereTheHuesRunOut(
      int pages, String view, boolean rows, boolean pageKey) throws IOException {
    StringBuilder star = new StringBuilder("source,target,weight\n");
    for (int leaf = 0; leaf < pages; leaf++) {
      star.append("hub,leaf").append(leaf).append(',').append(pages - leaf).append('\n');
    }
    Files.writeString(folder.resolve("star.csv"), star);
    CommandRun.of(
        "layout", file("star.csv"), "--order", "input", "--view", view, "-o", file("a.svg"));
    assertTrue(read("a.svg").contains("id=\"page-" + pages));
    assertEquals(rows, read("a.svg").contains("id=\"captions"));
    assertEquals(pageKey, read("a.svg").contains("Page 1 (1 edge)"));
  }

  @Test
  void everyFormatHasThePrintedWidth() throws IOException {
    CommandRun run =
        layout(
            "a.svg",
            "-o",
            file("a.png"),
            "-o",
            file("a.pdf"),
            "-o",
            file("a.tex"),
            "--width",
            "6in",
            "--color-arcs",
            "weight",
            "--edge-labels",
            "weight");
    assertEquals(0, run.status(), run.err());
    assertTrue(read("a.svg").contains("width=\"152.4mm\"") && read("a.svg").contains("arc-labels"));
    assertEquals(1800, ImageIO.read(folder.resolve("a.png").toFile()).getWidth(), 1);
    assertTrue(read("a.tex").contains("papersize={432bp,"));
    try (PDDocument pdf = PDDocument.load(folder.resolve("a.pdf").toFile())) {
      assertEquals(432, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
    }
    assertTrue(
        layout("b.svg", "--width", "170")
            .err()
            .contains("--width: the width must be a number with mm"));
  }

  @Test
  void aPdfKeepsItsTextAndIsTheSameEachTime() throws IOException {
    layout("a.pdf", "--vertical", "--title", "My title");
    layout("b.pdf", "--vertical", "--title", "My title");
    assertTrue(pdfText("a.pdf").contains(lastLabel) && pdfText("a.pdf").contains("My title"));
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("a.pdf")), Files.readAllBytes(folder.resolve("b.pdf")));
  }

  @Test
  void aCharacterThatNoFontHasIsNamedAndThePdfIsStillWritten() throws IOException {
    lastLabel = "\u05e9" + Character.toString(0x50000);
    CommandRun run = layout("a.pdf");
    assertEquals(0, run.status());
    assertTrue(run.err().contains("U+50000"), run.err());
    assertTrue(pdfText("a.pdf").contains("Ann"));
  }

  @ParameterizedTest
  @CsvSource({
    "--view,grid",
    "--labels,some",
    "--pages,0",
    "--arc-height,NaN",
    "--arc-height,11",
    "--max-arcs,0"
  })
  void aBadOptionIsNamedBeforeTheSearch(String flag, String value) throws IOException {
    CommandRun run = layout("a.svg", flag, value);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(flag), run.err());
    assertEquals("", run.out());
    assertFalse(Files.exists(folder.resolve("a.svg")));
  }

  private CommandRun layout(String output, String... flags) throws IOException {
    Files.writeString(
        folder.resolve("friends.csv"), "source,target,weight\nAnn,Bo,5\nAnn," + lastLabel + ",1\n");
    List<String> arguments =
        new ArrayList<>(
            List.of("layout", file("friends.csv"), "--order", "input", "-o", file(output)));
    arguments.addAll(List.of(flags));
    return CommandRun.of(arguments.toArray(String[]::new));
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private String pdfText(String name) throws IOException {
    try (PDDocument pdf = PDDocument.load(folder.resolve(name).toFile())) {
      return new PDFTextStripper().getText(pdf);
    }
  }
}
