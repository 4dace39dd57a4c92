package org.pqlayout.layout.internal.preview;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import org.gephi.io.exporter.spi.ByteExporter;
import org.gephi.io.exporter.spi.VectorExporter;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Exceptions;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Pictures;

/**
 * Exports the workspace's current result in a format that Gephi lacks, under Preview's arc
 * settings.
 */
final class PictureExporter implements VectorExporter, ByteExporter {
  /** One of the writers of {@link Pictures}. */
  interface Writer {
    List<String> write(Diagram diagram, PictureOptions options, OutputStream out)
        throws IOException;
  }

  private final String extension;
  private final Writer writer;
  private Workspace workspace;
  private OutputStream stream;

  PictureExporter(String extension, Writer writer) {
    this.extension = extension;
    this.writer = writer;
  }

  @Override
  public boolean execute() {
    GephiResult result = requireResult(workspace);
    PreviewProperties properties =
        Lookup.getDefault().lookup(PreviewController.class).getModel(workspace).getProperties();
    String title = ArcSettings.title(properties);
    Diagram diagram = result.diagram().withTitle(title.isBlank() ? workspace.getName() : title);
    try {
      writer
          .write(diagram, ArcSettings.options(properties, result.layout().pageCount()), stream)
          .forEach(Warnings::tell);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return true;
  }

  private GephiResult requireResult(Workspace of) {
    ResultStatus status = of == null ? ResultStatus.NONE : ResultStore.of(of).status();
    if (status.isCurrent()) {
      return status.result().orElseThrow();
    }
    removeFileOfDialog();
    throw refusal(
        status.isStale()
            ? ArcSettings.text("html.stale", status.staleReason())
            : ArcSettings.text("html.none"));
  }

  /**
   * The desktop's dialog makes an empty file before it exports, and tells only its preferences
   * which.
   */
  private void removeFileOfDialog() {
    if (System.getProperty("netbeans.home") == null) {
      return;
    }
    Preferences dialog = NbPreferences.root().node("org/gephi/desktop/io/export");
    try {
      for (String key : dialog.keys()) {
        File file = new File(dialog.get(key, ""));
        if (key.endsWith("_Last_Path")
            && file.getName().endsWith(extension)
            && file.isFile()
            && file.length() == 0) {
          Files.delete(file.toPath());
        }
      }
    } catch (BackingStoreException | IOException stays) {
      Logger.getLogger(PictureExporter.class.getName())
          .log(Level.FINE, "The empty file stays", stays);
    }
  }

  /**
   * An exporter can fail only by throwing. So marked, the desktop shows a message and no stack
   * trace.
   */
  private static IllegalStateException refusal(String message) {
    IllegalStateException refusal = new IllegalStateException(message);
    return Exceptions.attachSeverity(
        Exceptions.attachLocalizedMessage(refusal, message), Level.WARNING);
  }

  /** Gephi asks this just before it opens the file, which is the last moment to refuse unharmed. */
  @Override
  public Workspace getWorkspace() {
    requireResult(
        workspace != null
            ? workspace
            : Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace());
    return workspace;
  }

  @Override
  public void setWorkspace(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public void setOutputStream(OutputStream stream) {
    this.stream = stream;
  }
}
