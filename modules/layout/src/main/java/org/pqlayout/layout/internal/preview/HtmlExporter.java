package org.pqlayout.layout.internal.preview;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.logging.Level;
import org.gephi.io.exporter.spi.ByteExporter;
import org.gephi.io.exporter.spi.VectorExporter;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.project.api.Workspace;
import org.openide.util.Exceptions;
import org.openide.util.Lookup;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.Pictures;

/** Exports the workspace's current result as the interactive page, under Preview's arc settings. */
final class HtmlExporter implements VectorExporter, ByteExporter {
  private Workspace workspace;
  private OutputStream stream;

  @Override
  public boolean execute() {
    ResultStatus status = ResultStore.of(workspace).status();
    if (!status.isCurrent()) {
      throw refusal(
          status.isStale()
              ? ArcSettings.text("html.stale", status.staleReason())
              : ArcSettings.text("html.none"));
    }
    PreviewProperties properties =
        Lookup.getDefault().lookup(PreviewController.class).getModel(workspace).getProperties();
    String title = ArcSettings.title(properties);
    Diagram diagram =
        status
            .result()
            .orElseThrow()
            .diagram()
            .withTitle(title.isBlank() ? workspace.getName() : title);
    try {
      Pictures.writeHtml(diagram, ArcSettings.options(properties), stream).forEach(Warnings::tell);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return true;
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

  @Override
  public Workspace getWorkspace() {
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
