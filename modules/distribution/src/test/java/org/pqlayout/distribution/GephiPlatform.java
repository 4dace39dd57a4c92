package org.pqlayout.distribution;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gephi without its windows: the Toolkit's modules, laid out as a NetBeans cluster and started by
 * the real module system. None of our jars is in it until an nbm file is installed.
 */
final class GephiPlatform {
  private static final Set<String> BOOT_MODULES =
      Set.of(
          "org.netbeans.bootstrap",
          "org.openide.modules",
          "org.openide.util",
          "org.openide.util.lookup",
          "org.openide.util.ui");
  private static final Set<String> STARTUP_MODULES =
      Set.of(
          "org.netbeans.core.startup",
          "org.netbeans.core.startup.base",
          "org.netbeans.libs.asm",
          "org.openide.filesystems");
  private static final String MASTER_FILE_SYSTEM = "org.netbeans.modules.masterfs";

  private final Path folder;
  private final Path cluster;
  private final Path userDirectory;
  private final List<Path> toolkitJars;

  GephiPlatform(Path folder) throws IOException {
    this.folder = folder;
    // NetBeans would take a user directory beside the cluster for one more cluster.
    cluster = folder.resolve("gephi/platform");
    userDirectory = folder.resolve("user");
    toolkitJars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(jar -> name(jar).endsWith(".jar") && !name(jar).startsWith("pqn-"))
            .toList();
    for (Path jar : toolkitJars) {
      addToCluster(jar);
    }
  }

  /** Does what Gephi's updater does with a downloaded plugin. */
  void install(Path nbm) throws IOException {
    Archives.unpack(nbm, "/netbeans", userDirectory);
  }

  /** Installs a class's package as a module that sees Gephi's modules, but none of ours. */
  void installModule(Class<?> installer, Path classes) throws IOException {
    String codeName = installer.getPackageName();
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("OpenIDE-Module", codeName);
    attributes.putValue("OpenIDE-Module-Public-Packages", "-");
    attributes.putValue("OpenIDE-Module-Install", installer.getName().replace('.', '/') + ".class");
    attributes.putValue(
        "OpenIDE-Module-Module-Dependencies",
        "org.openide.modules > 7, org.openide.util > 9, org.openide.util.lookup > 8, org.openide.util.ui > 9, org.openide.filesystems > 9, "
            + Stream.of(
                    "project",
                    "graph",
                    "layout",
                    "statistics",
                    "filters",
                    "preview",
                    "io.importer",
                    "io.exporter",
                    "io.generator")
                .map(api -> "org.gephi." + api + ".api")
                .collect(Collectors.joining(", ")));
    String packagePath = codeName.replace('.', '/');
    Path jar = register(userDirectory, codeName, true);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Path file : Built.filesUnder(classes.resolve(packagePath), ".class")) {
        out.putNextEntry(new JarEntry(packagePath + "/" + name(file)));
        Files.copy(file, out);
      }
    }
  }

  /** Starts the platform and waits until a module ends it. */
  Finished run(String... systemProperties) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-ea",
            "-Xmx1g",
            "--add-opens=java.base/java.net=ALL-UNNAMED",
            "-Djava.awt.headless=true",
            "-Dnetbeans.logger.console=true",
            "-Dnetbeans.home=" + cluster,
            "-Dnetbeans.user=" + userDirectory));
    Stream.of(systemProperties).forEach(property -> command.add("-D" + property));
    command.addAll(
        List.of(
            "-cp",
            cluster.resolve("lib") + File.separator + "*",
            "org.netbeans.Main",
            "--nogui",
            "--nosplash"));
    return Finished.run(new ProcessBuilder(command), folder);
  }

  private void addToCluster(Path jar) throws IOException {
    Manifest manifest;
    try (JarFile file = new JarFile(jar.toFile())) {
      manifest = file.getManifest();
    }
    String module =
        manifest == null ? null : manifest.getMainAttributes().getValue("OpenIDE-Module");
    String codeName = module == null ? "" : module.split("/")[0];
    if (BOOT_MODULES.contains(codeName)) {
      copyInto(cluster.resolve("lib"), jar);
    } else if (STARTUP_MODULES.contains(codeName) || name(jar).startsWith("asm-")) {
      copyInto(cluster.resolve("core"), jar);
    } else if (module != null) {
      // Imports need the master file system, though no module says so.
      boolean enabled = codeName.startsWith("org.gephi.") || codeName.equals(MASTER_FILE_SYSTEM);
      linkLibraries(Files.copy(jar, register(cluster, codeName, enabled)), manifest);
    }
  }

  /** A module from Maven names its libraries by coordinates; an installed one, by path. */
  private void linkLibraries(Path module, Manifest manifest) throws IOException {
    String coordinates = manifest.getMainAttributes().getValue("Maven-Class-Path");
    if (coordinates == null) {
      return;
    }
    List<String> classPath = new ArrayList<>();
    for (String library : coordinates.trim().split("\\s+")) {
      String artifactId = library.split(":")[1];
      for (Path jar : toolkitJars) {
        // A repository keeps a jar in ARTIFACT/VERSION/.
        if (name(jar.getParent().getParent()).equals(artifactId)) {
          copyInto(cluster.resolve("modules/ext"), jar);
          classPath.add("ext/" + name(jar));
        }
      }
    }
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
    try (FileSystem zip = FileSystems.newFileSystem(module);
        OutputStream out = Files.newOutputStream(zip.getPath(JarFile.MANIFEST_NAME))) {
      manifest.write(out);
    }
  }

  /** Returns where the module's jar belongs. A module that is not enabled loads on demand. */
  private static Path register(Path cluster, String codeName, boolean enabled) throws IOException {
    String fileName = codeName.replace('.', '-');
    Path config = Files.createDirectories(cluster.resolve("config/Modules"));
    Files.writeString(
        config.resolve(fileName + ".xml"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE module PUBLIC "-//NetBeans//DTD Module Status 1.0//EN"
                                "http://www.netbeans.org/dtds/module-status-1_0.dtd">
        <module name="%s">
            <param name="%s">true</param>
            <param name="jar">modules/%s.jar</param>
        </module>
        """
            .formatted(codeName, enabled ? "enabled" : "autoload", fileName));
    return Files.createDirectories(cluster.resolve("modules")).resolve(fileName + ".jar");
  }

  private static void copyInto(Path folder, Path jar) throws IOException {
    Path copy = Files.createDirectories(folder).resolve(name(jar));
    if (Files.notExists(copy)) {
      Files.copy(jar, copy);
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
