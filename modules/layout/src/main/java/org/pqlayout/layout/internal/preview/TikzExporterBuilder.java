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
    // The file is what Preview shows, which is arcs for a schedule too.
    return new PictureExporter(
        ".tex",
        (diagram, options, out) ->
            Pictures.writeTikz(diagram, options.withView(options.view()), out));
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
