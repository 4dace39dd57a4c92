package org.pqlayout.layout.internal.preview;

import org.gephi.io.exporter.spi.VectorFileExporterBuilder;

/** Offers TikZ in Gephi's export dialog, in the same way as {@link HtmlFileType}. */
public final class TikzFileType extends TikzExporterBuilder implements VectorFileExporterBuilder {}
