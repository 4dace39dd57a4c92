package org.pqlayout.distribution.probe;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.openide.LifecycleManager;
import org.openide.modules.ModuleInstall;

/**
 * A module that runs inside the module system, uses the plugin through Gephi's interfaces alone,
 * and writes down what it saw for the test outside.
 */
public final class Probe extends ModuleInstall {
  /** The system property that names the graph to open. */
  public static final String GRAPH = "probe.graph";

  /** The file of observations, in the working directory. */
  public static final String OBSERVATIONS = "observations.properties";

  /** The folder of files to import, in the working directory. */
  public static final String IMPORTS = "imports";

  private static final long serialVersionUID = 1L;

  @Override
  public void restored() {
    // The start-up thread holds the module system's lock, which Lookup may need.
    new Thread(Probe::observeAndExit, "probe").start();
  }

  private static void observeAndExit() {
    Properties seen = new Properties();
    try {
      new PluginTour(seen).take(Path.of(System.getProperty(GRAPH)));
    } catch (Exception | LinkageError | AssertionError failure) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      seen.setProperty("failure", trace.toString());
    }
    try (Writer out = Files.newBufferedWriter(Path.of(OBSERVATIONS))) {
      seen.store(out, null);
    } catch (IOException failure) {
      failure.printStackTrace();
    }
    LifecycleManager.getDefault().exit();
  }
}
