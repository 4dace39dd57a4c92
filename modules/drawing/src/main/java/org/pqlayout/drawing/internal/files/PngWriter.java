package org.pqlayout.drawing.internal.files;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.internal.timeline.TimelinePainter;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.Spine;
import org.pqlayout.drawing.shared.surface.Graphics2DSurface;
import org.pqlayout.drawing.shared.surface.Lettering;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/** Draws a picture in pixels, at a size that any viewer opens. */
public final class PngWriter {
  private static final double MOST_PIXELS = 20e6;
  private static final double LONGEST_SIDE = 16_000;
  private static final double USUAL_SIDE = 2600;
  private static final double LEAST_LEGIBLE_PIXELS = 5;
  private static final double LABEL_PIXELS = 10;
  private static final double PRINTED_PIXELS_PER_POINT = 300 / 72.0;
  private static final int CROWD = 2000;
  private static final int MOST_FITTED_ARCS = 30_000;

  private PngWriter() {}

  /** Writes the file and returns warnings. */
  public static List<String> write(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    Still picture = Still.of(diagram, options, new Lettering()::width);
    boolean isPrinted = options.widthInMillimetres().isPresent();
    Rectangle2D box = picture.bounds;
    double side = Math.max(box.getWidth(), box.getHeight());
    boolean labelled = picture.labelSize > 0;
    double wanted =
        isPrinted
            ? picture.pointsPerLength * PRINTED_PIXELS_PER_POINT
            : Math.max(
                Math.min(2, USUAL_SIDE / side), labelled ? LABEL_PIXELS / picture.labelSize : 1);
    double allowed =
        Math.min(LONGEST_SIDE / side, Math.sqrt(MOST_PIXELS / (box.getWidth() * box.getHeight())));
    double scale = Math.min(wanted, allowed);
    List<String> warnings = new ArrayList<>();
    BufferedImage image = render(picture, scale, warnings);
    if (labelled && picture.labelSize * scale < LEAST_LEGIBLE_PIXELS) {
      warnings.add(
          "The picture is too large for its labels to be read in a PNG. Write SVG, PDF or HTML, or choose fewer labels or pages.");
    }
    // ImageIO would otherwise buffer the stream in a temporary file.
    try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
      ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
      IIOMetadata metadata =
          writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
      if (isPrinted) {
        setResolution(
            metadata, 1000 * image.getWidth() / options.widthInMillimetres().orElseThrow());
      }
      writer.setOutput(png);
      writer.write(new IIOImage(image, null, metadata));
      writer.dispose();
    }
    return warnings;
  }

  /** Tells a word processor the size at which to place the image. */
  private static void setResolution(IIOMetadata metadata, double pixelsPerMetre)
      throws IOException {
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    size.setAttribute("pixelsPerUnitXAxis", Long.toString(Math.round(pixelsPerMetre)));
    size.setAttribute("pixelsPerUnitYAxis", Long.toString(Math.round(pixelsPerMetre)));
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(size);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
  }

  /** Returns a picture that is laid out for a size and fits inside it. */
  public static BufferedImage fitted(
      Diagram diagram, PictureOptions options, int maxWidth, int maxHeight) {
    Still picture =
        Still.isTimeline(diagram, options)
            ? new Still(
                TimelinePainter.fitted(
                    diagram, options, new Lettering()::width, maxWidth, maxHeight))
            : fittedArcs(diagram, options, options.isVertical() ? maxHeight : maxWidth);
    Rectangle2D box = picture.bounds;
    return render(
        picture,
        Math.min(maxWidth / box.getWidth(), maxHeight / box.getHeight()),
        new ArrayList<>());
  }

  private static Still fittedArcs(Diagram diagram, PictureOptions options, double length) {
    int nodes = diagram.layout().graph().nodeCount();
    double unit = Math.max(0.6, length / 1200);
    double spacing = Math.min(44 * unit, 0.94 * length / Math.max(1, nodes));
    Spine spine = Spine.even(nodes, spacing).withUnit(unit).withTextWidth(new Lettering()::width);
    if (options.labels() == Labels.AUTO) {
      spine = spine.withLabelSize(Math.max(spine.labelSize(Labels.AUTO), 6.5));
    }
    PictureOptions limited = options.withMaxArcs(Math.min(options.maxArcs(), MOST_FITTED_ARCS));
    return new Still(ArcGeometry.of(diagram, limited, spine));
  }

  private static BufferedImage render(Still picture, double scale, List<String> warnings) {
    Rectangle2D box = picture.bounds;
    int width = Math.max(1, (int) (box.getWidth() * scale));
    int height = Math.max(1, (int) (box.getHeight() * scale));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(Theme.LIGHT.background());
      graphics.fillRect(0, 0, width, height);
      graphics.scale(scale, scale);
      graphics.translate(-box.getX(), -box.getY());
      Surface surface =
          picture.edgeCount > CROWD
              ? new CrowdSurface(image, graphics)
              : new Graphics2DSurface(graphics);
      warnings.addAll(picture.paint(surface));
    } finally {
      graphics.dispose();
    }
    return image;
  }
}
