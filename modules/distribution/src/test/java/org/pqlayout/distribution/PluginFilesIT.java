package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The nbm files, their zip and their update centre. */
class PluginFilesIT {
  private static final int JAVA_11_CLASS_VERSION = 55;

  @TempDir Path folder;

  @Test
  void theCatalogueDescribesEveryNbmFile() throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList modules =
        parsers
            .newDocumentBuilder()
            .parse(Built.PLUGIN.resolve("updates.xml").toFile())
            .getElementsByTagName("module");
    List<Path> listed = new ArrayList<>();
    for (int i = 0; i < modules.getLength(); i++) {
      Element module = (Element) modules.item(i);
      Element manifest = (Element) module.getElementsByTagName("manifest").item(0);
      Path nbm = Built.PLUGIN.resolve(module.getAttribute("distribution")).normalize();
      listed.add(nbm);
      assertEquals("true", module.getAttribute("needsrestart"));
      assertEquals(Files.size(nbm), Long.parseLong(module.getAttribute("downloadsize")));
      assertTrue(manifest.getAttribute("OpenIDE-Module-Name").startsWith("Priority Queue Layouts"));
      assertFalse(manifest.getAttribute("OpenIDE-Module-Long-Description").contains("undefined"));
    }
    Collections.sort(listed);
    assertFalse(listed.isEmpty());
    assertEquals(Built.nbmFiles(), listed);
    assertTrue(Files.readString(Built.PLUGIN.resolve("updates.xml")).contains("Apache License"));
  }

  @Test
  void theZipHoldsTheSameFilesAsTheFolder() throws IOException {
    Archives.unpack(Built.PLUGIN_ZIP, "/", folder);
    for (Path file : Built.filesUnder(Built.PLUGIN, "")) {
      assertEquals(-1, Files.mismatch(file, folder.resolve(file.getFileName())), file.toString());
    }
  }

  @Test
  void everyClassLoadsOnGephisJava11() throws IOException {
    for (Path nbm : Built.nbmFiles()) {
      Archives.unpack(nbm, "/netbeans", folder);
    }
    List<Path> jars = Built.filesUnder(folder, ".jar");
    assertTrue(jars.size() > Built.nbmFiles().size(), "The libraries are bundled.");
    for (Path jar : jars) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
            assertTrue(classVersion(zip, entry) <= JAVA_11_CLASS_VERSION, jar + ": " + entry);
          }
        }
      }
    }
  }

  @Test
  void carriesTheLicenceTextOfEachLibrary() throws IOException {
    for (Path nbm : Built.nbmFiles()) {
      Path module = folder.resolve(nbm.getFileName().toString());
      Archives.unpack(nbm, "/netbeans", module);
      if (Files.exists(module.resolve("modules/ext"))) {
        assertLicensed(module);
      }
    }
  }

  private static void assertLicensed(Path module) throws IOException {
    Path notices = Built.filesUnder(module, "THIRD-PARTY.txt").get(0).getParent();
    Licences.assertComplete(notices);
    for (Path jar : Built.filesUnder(module.resolve("modules/ext"), ".jar")) {
      String artifact = jar.getFileName().toString().replace(".jar", "");
      assertTrue(
          artifact.startsWith("pqn-")
              || Files.readString(notices.resolve("THIRD-PARTY.txt"))
                  .replace('.', '-')
                  .contains(":" + artifact.replace('.', '-') + ":"),
          artifact);
    }
  }

  private static int classVersion(ZipFile zip, ZipEntry entry) throws IOException {
    try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
      in.skipNBytes(Integer.BYTES + Short.BYTES);
      return in.readUnsignedShort();
    }
  }
}
