package org.pqlayout.benchmark;

import java.io.File;
import java.io.IOException;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;

/** A bare Toolkit script to compare whole processes with: it imports a file and may export it. */
public final class ToolkitBaseline {
  private ToolkitBaseline() {}

  /** Takes the graph file, and then any number of files to export. */
  public static void main(String[] args) throws IOException {
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    projects.newProject();
    ImportController imports = Lookup.getDefault().lookup(ImportController.class);
    Container container = imports.importFile(new File(args[0]));
    imports.process(container, new DefaultProcessor(), projects.getCurrentWorkspace());
    for (int i = 1; i < args.length; i++) {
      Lookup.getDefault().lookup(ExportController.class).exportFile(new File(args[i]));
    }
    System.exit(0);
  }
}
