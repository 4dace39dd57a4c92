package org.pqlayout.layout.internal.preview;

import org.gephi.io.exporter.api.FileType;
import org.gephi.io.exporter.spi.FileExporterBuilder;
import org.gephi.io.exporter.spi.VectorExporter;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.drawing.Pictures;

/** Lets Gephi's export controller, and so a Toolkit script, write the interactive page. */
@ServiceProvider(service = FileExporterBuilder.class)
public class HtmlExporterBuilder implements FileExporterBuilder {
  @Override
  public VectorExporter buildExporter() {
    return new PictureExporter(".html", Pictures::writeHtml);
  }

  @Override
  public FileType[] getFileTypes() {
    return new FileType[] {new FileType(".html", ArcSettings.text("html.fileType"))};
  }

  @Override
  public String getName() {
    return "html";
  }
}
