package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs the Toolkit script of docs/library.md with the page's own pom and command. */
class ToolkitScriptIT {
  /** A repository of the test's own, so that nothing of ours lands in the user's. */
  private static final Path REPOSITORY =
      Built.ROOT.resolve("modules/distribution/target/script-repository");

  @TempDir private Path project;

  @Test
  void runsTheLayoutTheStatisticAndAFilterAndExports() throws Exception {
    String page = Files.readString(Built.ROOT.resolve("docs/library.md")).replace("\r\n", "\n");
    Files.writeString(project.resolve("pom.xml"), readingTheUsersDownloads(block(page, "xml")));
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Files.writeString(sources.resolve("ToolkitScript.java"), block(page, "java"));
    String graph = "les-miserables.gexf";
    Files.copy(Built.ROOT.resolve("sample-graphs").resolve(graph), project.resolve(graph));
    installLibrary();

    Finished run = Finished.run(maven(block(page, "sh")), project);

    assertEquals(0, run.status(), () -> run.out() + run.err());
    Matcher printed =
        Pattern.compile("\\d pages(?:, proven optimal)?\\R(\\d+) edges on page 2")
            .matcher(run.out());
    assertTrue(printed.find(), run.out());
    int onSecondPage = Integer.parseInt(printed.group(1));
    assertEquals(254, count("for=\"pq_page\"", "arcs.gexf"));
    assertEquals(onSecondPage, count("for=\"pq_page\" value=\"2\"", "arcs.gexf"));
    assertEquals(onSecondPage, count("<path [^>]*d=\"M[^\"]*[AC]", "page-2.svg"));
    assertTrue(ImageIO.read(project.resolve("arcs.png").toFile()).getWidth() > 500);
  }

  private static String block(String page, String language) {
    Matcher block = Pattern.compile("```" + language + "\n([^`]*)```").matcher(page);
    assertTrue(block.find(), language);
    return block.group(1);
  }

  /** Lets Maven copy what the build has fetched already, before it asks the network. */
  private static String readingTheUsersDownloads(String pom) {
    String place =
        "<id>fetched</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(Path.of(System.getProperty("pqn.localRepository")).toUri());
    return pom.replace(
        "</project>",
        """
        <repositories><repository>%1$s</repository></repositories>
        <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
        </project>
        """
            .formatted(place));
  }

  private static void installLibrary() throws IOException {
    install("parent", Built.ROOT.resolve("pom.xml"), ".pom");
    for (String module :
        List.of("core", "weights", "drawing", "bridge", "layout", "statistics", "filter")) {
      install(module, Built.ROOT.resolve("modules/" + module + "/pom.xml"), ".pom");
      install(
          module, Built.LIBRARY.resolve("pqn-" + module + "-" + Built.VERSION + ".jar"), ".jar");
    }
  }

  private static void install(String module, Path file, String ending) throws IOException {
    Path folder = REPOSITORY.resolve("org/pqlayout/pqn-" + module).resolve(Built.VERSION);
    Files.copy(
        file,
        Files.createDirectories(folder).resolve("pqn-" + module + "-" + Built.VERSION + ending),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static ProcessBuilder maven(String commandLine) {
    List<String> command = new ArrayList<>(List.of(commandLine.strip().split(" ")));
    String launcher = command.get(0) + (File.separatorChar == '/' ? "" : ".cmd");
    command.set(0, Path.of(System.getProperty("maven.home"), "bin", launcher).toString());
    command.addAll(List.of("--batch-mode", "-Dmaven.repo.local=" + REPOSITORY));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().merge("MAVEN_OPTS", " -Djava.awt.headless=true", String::concat);
    return builder;
  }

  private long count(String pattern, String file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(project.resolve(file)))
        .results()
        .count();
  }
}
