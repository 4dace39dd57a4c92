package org.pqlayout.layout.internal.preview;

import org.gephi.io.exporter.api.FileType;
import org.gephi.io.exporter.spi.VectorExporter;
import org.gephi.io.exporter.spi.VectorFileExporterBuilder;
import org.openide.util.lookup.ServiceProvider;

/** Offers the interactive page among the file types of File &gt; Export &gt; SVG/PDF/PNG file. */
@ServiceProvider(service = VectorFileExporterBuilder.class)
public final class HtmlExporterBuilder implements VectorFileExporterBuilder {
  @Override
  public VectorExporter buildExporter() {
    return new HtmlExporter();
  }

  @Override
  public FileType[] getFileTypes() {
    return new FileType[] {new FileType(".html", ArcSettings.text("html.fileType"))};
  }

  @Override
  public String getName() {
    return "pq-html";
  }
}
