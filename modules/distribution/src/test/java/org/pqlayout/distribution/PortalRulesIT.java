package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules that the validate goal of Gephi's Maven plugin applies to a submission. */
class PortalRulesIT {
  private static final Set<String> CATEGORIES =
      Set.of(
          "Layout",
          "Export",
          "Import",
          "Data Laboratory",
          "Filter",
          "Generator",
          "Metric",
          "Preview",
          "Tool",
          "Appearance",
          "Clustering",
          "Other Category");
  private static final Map<String, Attributes> MANIFESTS = new TreeMap<>();

  @BeforeAll
  static void readManifests(@TempDir Path folder) throws IOException {
    for (Path nbm : Built.nbmFiles()) {
      Archives.unpack(nbm, "/netbeans/modules", folder);
      String module = nbm.getFileName().toString().split("-")[1];
      try (JarFile jar = new JarFile(folder.resolve("org-pqlayout-" + module + ".jar").toFile())) {
        MANIFESTS.put(module, jar.getManifest().getMainAttributes());
      }
    }
  }

  @Test
  void oneTopModuleNeedsAllOthersAndAloneIsListed() throws IOException {
    assertEquals(8, MANIFESTS.size());
    for (String module : MANIFESTS.keySet()) {
      boolean isTop = module.equals("suite");
      assertTrue(
          Files.exists(Built.ROOT.resolve("modules/" + module + "/src/main/nbm/manifest.mf")),
          module);
      assertEquals(
          String.valueOf(isTop),
          MANIFESTS.get(module).getValue("AutoUpdate-Show-In-Client"),
          module);
      assertTrue(
          isTop
              || MANIFESTS
                  .get("suite")
                  .getValue("OpenIDE-Module-Module-Dependencies")
                  .contains("org.pqlayout." + module),
          module);
    }
  }

  @Test
  void theTopModuleDescribesItselfInOneOfGephisCategories() {
    Attributes top = MANIFESTS.get("suite");
    assertEquals("Priority Queue Layouts", top.getValue("OpenIDE-Module-Name"));
    assertTrue(
        top.getValue("OpenIDE-Module-Short-Description").contains("in as few priority queues"));
    assertTrue(top.getValue("OpenIDE-Module-Long-Description").contains("keyed by weight"));
    assertTrue(CATEGORIES.contains(top.getValue("OpenIDE-Module-Display-Category")));
  }

  @Test
  void licenceAuthorAndGephiVersionAreStatedOnceForAll() throws IOException {
    String parent = Files.readString(Built.ROOT.resolve("pom.xml"));
    for (String tag : List.of("<licenseName>", "<author>", "<gephi.version>")) {
      assertTrue(parent.contains(tag), tag);
      for (String module : MANIFESTS.keySet()) {
        assertFalse(
            Files.readString(Built.ROOT.resolve("modules/" + module + "/pom.xml")).contains(tag),
            module);
      }
    }
  }
}
