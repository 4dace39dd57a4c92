package org.pqlayout.viewer.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Pictures;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;
import org.pqlayout.viewer.internal.model.PictureExport.FileType;

class PictureExportTest {
  private final Rig rig = new Rig().show(Examples.nested());
  private final List<String> alerts = new ArrayList<>();

  @TempDir Path folder;

  private Path export(FileType format, String name) {
    Path file = format.complete(folder.resolve(name));
    PictureExport.start(rig.model, PictureExport.options(rig.model), format, file, alerts::add);
    rig.settle();
    return file;
  }

  @Test
  void theFileIsDrawingsPictureWithTheWindowsOptions() throws IOException {
    PictureOptions options =
        PictureOptions.defaults().withVertical(true).withPages(PageSelection.parse("2-3"));
    rig.model.changeOptions(old -> options);
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    Pictures.writeSvg(rig.scene().content().diagram(), options, expected);
    assertArrayEquals(expected.toByteArray(), Files.readAllBytes(export(FileType.SVG, "arcs")));
    assertArrayEquals(new String[] {"arcs.svg"}, folder.toFile().list());
  }

  @Test
  void eachFormatWritesItsOwnKindOfFile() throws IOException {
    assertTrue(ImageIO.read(export(FileType.PNG, "a.PNG").toFile()).getWidth() > 100);
    assertTrue(Files.readString(export(FileType.HTML, "a.html")).contains("<script"));
    assertTrue(Files.readString(export(FileType.TEX, "a")).contains("page 1/.style"));
    assertEquals(
        "%PDF",
        new String(Files.readAllBytes(export(FileType.PDF, "a")), 0, 4, StandardCharsets.US_ASCII));
    assertEquals(List.of(), alerts);
  }

  @Test
  void aTypedExtensionOverridesTheChosenType() {
    assertEquals(FileType.PDF, FileType.of(Path.of("a.PDF"), FileType.SVG));
    assertEquals(FileType.SVG, FileType.of(Path.of("a.b"), FileType.SVG));
  }

  @Test
  void aFailureNamesTheCauseAndLeavesNothingBehind() throws IOException {
    export(FileType.SVG, "missing/arcs");
    assertTrue(alerts.get(0).contains("folder does not exist"));
    Files.createDirectories(folder.resolve("taken.svg/inside"));
    export(FileType.SVG, "taken");
    assertEquals(2, alerts.size());
    assertArrayEquals(new String[] {"taken.svg"}, folder.toFile().list());
  }

  @Test
  void aStaleResultIsNotExported() {
    rig.setStatus(Status.stale("A node is gone."));
    assertFalse(Files.exists(export(FileType.SVG, "arcs")));
    assertTrue(alerts.get(0).contains("stale"));
  }
}
