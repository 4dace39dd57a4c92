package org.pqlayout.layout.internal.preview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.gephi.io.exporter.api.ExportController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class UninstallAndRefusalTest {
  private final PreviewFixture gephi = new PreviewFixture();
  @TempDir private Path folder;

  @Test
  void aProjectNamesOnlyGephisOwnRenderers() throws Exception {
    gephi.layOut();
    String before = gephi.svgText();
    File file = saveWithGephisRenderers();
    assertEquals(before, gephi.svgText());
    gephi.projects.closeCurrentProject();
    gephi.projects.openProject(file);
    assertTrue(gephi.svgText().contains("page-2"));
  }

  @Test
  void savingBeforePreviewWasEverOpenedKeepsItsArcs() throws Exception {
    gephi.projects.newProject();
    saveWithGephisRenderers();
    assertTrue(ArcSettings.drawsArcs(gephi.previewModel().getProperties()));
  }

  private File saveWithGephisRenderers() throws Exception {
    File file = Files.createFile(folder.resolve("saved.gephi")).toFile();
    gephi.projects.saveProject(gephi.projects.getCurrentProject(), file);
    try (ZipFile zip = new ZipFile(file)) {
      String preview =
          new String(
              zip.getInputStream(zip.getEntry("Workspace_1_previewmodel_xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertTrue(preview.contains("org.gephi.preview.plugin.renderers.EdgeRenderer"), preview);
      assertFalse(preview.contains(getClass().getPackageName()), preview);
    }
    return file;
  }

  @Test
  void aRefusedPageLeavesNoFile() {
    File file = folder.resolve("page.html").toFile();
    ExportController exports = Lookup.getDefault().lookup(ExportController.class);
    assertThrows(IllegalStateException.class, () -> exports.exportFile(file));
    assertFalse(file.exists());
  }

  @Test
  void aNudgedNodeKeepsTheArcs() {
    gephi.layOut();
    gephi.node(2).setY(120);
    assertTrue(gephi.svgText().contains("page-2"));
  }
}
