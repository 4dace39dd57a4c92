package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command from its unpacked zip, away from the checkout, in a path with a space. */
class CommandZipIT {
  @TempDir static Path unpacked;
  private static Path home;
  private static Path launcher;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    Path tools = unpacked.resolve("my tools");
    Archives.unpack(Built.COMMAND_ZIP, "/", tools);
    home = tools.resolve("pqn-" + Built.VERSION);
    launcher = home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/pqn.bat" : "bin/pqn");
  }

  @Test
  void laysOutASampleAndVerifiesTheResult() throws Exception {
    List<String> outputs =
        List.of("my layout.json", "a.svg", "a.png", "a.pdf", "a.html", "a.gephi");
    List<String> arguments =
        new ArrayList<>(
            List.of("layout", home.resolve("sample-graphs/les-miserables.gexf").toString()));
    outputs.forEach(output -> arguments.addAll(List.of("--out", output)));

    Finished layout = run(launcher, arguments.toArray(String[]::new));

    assertEquals(0, layout.status(), layout.err());
    for (String output : outputs) {
      assertTrue(Files.size(folder.resolve(output)) > 0, output);
    }
    Finished verify = run(launcher, "verify", outputs.get(0));
    assertEquals(0, verify.status(), verify.out() + verify.err());
  }

  @Test
  void badInputGivesOneLineAndStatusTwo() throws Exception {
    Finished run = run(launcher, "layout", "no such *.csv");

    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("no such *.csv"), run.err());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void tellsItsVersionThroughASymbolicLink() throws Exception {
    Path link = Files.createSymbolicLink(unpacked.resolve("pqn"), unpacked.relativize(launcher));

    assertEquals(new Finished(0, "pqn " + Built.VERSION + "\n", ""), run(link, "--version"));
  }

  @Test
  void namesTheLicencesOfWhatItBundles() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY.txt"));

    for (Path jar : Built.filesUnder(home.resolve("lib"), ".jar")) {
      String artifact = jar.getFileName().toString().replaceFirst("-(\\d|RELEASE).*", "");
      assertTrue(artifact.startsWith("pqn-") || notices.contains(":" + artifact + ":"), artifact);
    }
  }

  @Test
  void carriesTheLicenceTextOfEachLibrary() throws IOException {
    Licences.assertComplete(home);
    assertEquals(
        List.of(),
        Built.filesUnder(home.resolve("lib"), ".jar").stream()
            .filter(jar -> jar.toString().matches(".*(ooxml|xmlbeans|pqn-layout).*"))
            .toList());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void javaThatCannotStartGivesStatusTwo() throws Exception {
    ProcessBuilder command = new ProcessBuilder(launcher.toString(), "--version");
    command.environment().put("PQN_JAVA_OPTS", "-Xmx1x");
    Finished run = Finished.run(command, folder);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("PQN_JAVA_OPTS") && run.err().contains("-Xmx1x"), run.err());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void oldJavaIsNamed() throws Exception {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n[ \"$1\" = -version ]\n");
    assertTrue(java.toFile().setExecutable(true));
    ProcessBuilder command = new ProcessBuilder(launcher.toString(), "--version");
    command.environment().put("JAVA_HOME", folder.toString());
    Finished run = Finished.run(command, folder);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("is Java 8. Install Java 17"), run.err());
  }

  private Finished run(Path command, String... arguments) throws Exception {
    List<String> line = new ArrayList<>(List.of(command.toString()));
    line.addAll(List.of(arguments));
    return Finished.run(new ProcessBuilder(line), folder);
  }
}
