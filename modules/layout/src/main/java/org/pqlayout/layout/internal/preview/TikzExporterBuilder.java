package org.pqlayout.layout.internal.preview;

import org.gephi.io.exporter.api.FileType;
import org.gephi.io.exporter.spi.FileExporterBuilder;
import org.gephi.io.exporter.spi.VectorExporter;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.drawing.Pictures;

/** Lets Gephi's export controller, and so a Toolkit script, write a TikZ picture. */
@ServiceProvider(service = FileExporterBuilder.class)
public class TikzExporterBuilder implements FileExporterBuilder {
  @Override
  public VectorExporter buildExporter() {
    return new PictureExporter(".tex", Pictures::writeTikz);
  }

  @Override
  public FileType[] getFileTypes() {
    return new FileType[] {new FileType(".tex", ArcSettings.text("tex.fileType"))};
  }

  @Override
  public String getName() {
    return "tex";
  }
}
