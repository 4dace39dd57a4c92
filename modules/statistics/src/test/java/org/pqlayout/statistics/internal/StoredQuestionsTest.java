package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.shared.ResultStore;

/**
 * Opens a project that Gephi 0.10.1 saved with release 1.1.0 of the plugin: Les Misérables by
 * community, on three pages, with a pinned node and shuffles. Never make the file again.
 */
class StoredQuestionsTest extends StatisticTestCase {
  @BeforeEach
  void openStoredProject(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("project.gephi");
    try (InputStream stored = getClass().getResourceAsStream("/saved-by-1.1.0.gephi")) {
      Files.copy(stored, file);
    }
    reopen(file.toFile());
  }

  @Test
  void theResultIsCurrentWithItsSettings() {
    GephiResult result = GephiLayouts.current(model).orElseThrow();
    assertEquals(
        "3 pages hold 96% of the edges and 93% of the weight for the allowed orders",
        result.summary());
    assertEquals(2, result.layoutResult().shuffles().orElseThrow().pages().length);
    assertEquals(
        LayoutSettings.defaults()
            .withGroupBy("Modularity Class")
            .withMaxPages(3)
            .withFirst("Myriel")
            .withShuffles(2),
        result.snapshot().settings());
  }

  @Test
  void theFilterShowsWhatWasLeftOut() {
    FilterController filters = Lookup.getDefault().lookup(FilterController.class);
    Query query =
        Arrays.stream(filters.getModel().getQueries())
            .filter(each -> each.getName().equals("Left-Out Edges"))
            .findAny()
            .orElseThrow();
    assertEquals(11, model.getGraph(filters.filter(query)).getEdgeCount());
  }

  @Test
  void theEarlierDrawingIsThere() {
    assertTrue(ResultStore.of(model).isOnSpine());
    assertTrue(GephiLayouts.restoreDrawing(model));
    assertFalse(ResultStore.of(model).isOnSpine());
  }
}
