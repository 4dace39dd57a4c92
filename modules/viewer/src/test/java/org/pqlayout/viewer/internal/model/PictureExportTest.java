package org.pqlayout.viewer.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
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
import org.pqlayout.viewer.internal.model.PictureExport.Format;

class PictureExportTest {
  private final Rig rig = new Rig().show(Examples.nested());
  private final List<String> alerts = new ArrayList<>();

  @TempDir Path folder;

  private Path export(Format format, String name) {
    Path file = format.complete(folder.resolve(name));
    PictureExport.start(rig.model, format, file, alerts::add);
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
    assertArrayEquals(expected.toByteArray(), Files.readAllBytes(export(Format.SVG, "arcs")));
    assertArrayEquals(new String[] {"arcs.svg"}, folder.toFile().list());
  }

  @Test
  void eachFormatWritesItsOwnKindOfFile() throws IOException {
    assertTrue(ImageIO.read(export(Format.PNG, "a.PNG").toFile()).getWidth() > 100);
    assertTrue(Files.readString(export(Format.HTML, "a.html")).contains("<script"));
    assertEquals(List.of(), alerts);
  }

  @Test
  void aFailureNamesTheCauseAndLeavesNothingBehind() throws IOException {
    export(Format.SVG, "missing/arcs");
    assertTrue(alerts.get(0).contains("folder does not exist"));
    Files.createDirectories(folder.resolve("taken.svg/inside"));
    export(Format.SVG, "taken");
    assertEquals(2, alerts.size());
    assertArrayEquals(new String[] {"taken.svg"}, folder.toFile().list());
  }

  @Test
  void aStaleResultIsNotExported() {
    rig.setStatus(Status.stale("A node is gone."));
    assertFalse(Files.exists(export(Format.SVG, "arcs")));
    assertTrue(alerts.get(0).contains("stale"));
  }
}
