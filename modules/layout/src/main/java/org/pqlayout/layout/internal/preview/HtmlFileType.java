package org.pqlayout.layout.internal.preview;

import org.gephi.io.exporter.spi.VectorFileExporterBuilder;

/**
 * Offers the interactive page in File &gt; Export &gt; SVG/PDF/PNG file.
 *
 * <p>That dialog preselects the first type that it finds. A service provider would come before
 * Gephi's own, so the module's layer registers this class instead, which puts it after them.
 */
public final class HtmlFileType extends HtmlExporterBuilder implements VectorFileExporterBuilder {}
