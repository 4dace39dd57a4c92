package org.pqlayout.layout.internal.preview;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.exporter.preview.SVGExporter;
import org.gephi.io.exporter.spi.ByteExporter;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.plugin.renderers.ArrowRenderer;
import org.gephi.preview.plugin.renderers.EdgeLabelRenderer;
import org.gephi.preview.plugin.renderers.EdgeRenderer;
import org.gephi.preview.plugin.renderers.NodeLabelRenderer;
import org.gephi.preview.plugin.renderers.NodeRenderer;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A workspace with a small directed graph, all labels shown, and Gephi's three ways to draw it. */
final class PreviewFixture {
  static final int IMAGE_SIZE = 500;
  static final int IMAGE_BORDER = 40;

  private static final int[][] EDGES = {{0, 2, 5}, {2, 3, 7}, {0, 3, -1}, {3, 1, 0}, {4, 4, 3}};

  final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
  private final PreviewController preview = Lookup.getDefault().lookup(PreviewController.class);

  PreviewFixture() {
    projects.newProject();
    GraphModel model = graphModel();
    for (int i = 0; i < 5; i++) {
      Node node = model.factory().newNode("n" + i);
      node.setLabel("Node " + i);
      node.setPosition(90 * (i % 3), 70 * (i / 2));
      node.setSize(10);
      node.setColor(Color.GRAY);
      model.getGraph().addNode(node);
    }
    for (int[] row : EDGES) {
      Edge edge =
          model
              .factory()
              .newEdge("e" + row[0] + row[1], node(row[0]), node(row[1]), 0, row[2], true);
      edge.setLabel("weight " + row[2]);
      model.getGraph().addEdge(edge);
    }
    set(PreviewProperty.SHOW_NODE_LABELS, true);
    set(PreviewProperty.SHOW_EDGE_LABELS, true);
  }

  Workspace workspace() {
    return projects.getCurrentWorkspace();
  }

  GraphModel graphModel() {
    return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace());
  }

  PreviewModel previewModel() {
    return preview.getModel(workspace());
  }

  Node node(int index) {
    return graphModel().getGraph().getNode("n" + index);
  }

  /** Lays the nodes out in the order n0 to n4, which takes two pages. */
  GephiResult layOut() {
    return GephiLayouts.layOut(graphModel(), LayoutSettings.defaults().withOrder(NodeOrder.LABEL));
  }

  void set(String key, Object value) {
    previewModel().getProperties().putValue(key, value);
  }

  /** Gives the workspace the renderers that it would have without the plugin. */
  void useStockRenderers() {
    previewModel()
        .setManagedRenderers(
            Stream.of(
                    new EdgeRenderer(),
                    new ArrowRenderer(),
                    new NodeRenderer(),
                    new NodeLabelRenderer(),
                    new EdgeLabelRenderer())
                .map(renderer -> new ManagedRenderer(renderer, true))
                .toArray(ManagedRenderer[]::new));
  }

  String svgText() {
    SVGExporter exporter = new SVGExporter();
    StringWriter out = new StringWriter();
    Lookup.getDefault().lookup(ExportController.class).exportWriter(out, exporter);
    return out.toString();
  }

  /** Returns the elements of one kind in a group of the exported SVG. */
  List<Element> svg(String group, String tag) throws Exception {
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    Element root = parser.parse(new InputSource(new StringReader(svgText()))).getDocumentElement();
    return elements(root, "g")
        .filter(g -> group.equals(g.getAttribute("id")))
        .flatMap(g -> elements(g, tag))
        .toList();
  }

  byte[] export(String format) {
    ExportController exports = Lookup.getDefault().lookup(ExportController.class);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    exports.exportStream(out, (ByteExporter) exports.getExporter(format));
    return out.toByteArray();
  }

  /**
   * Returns the drawing commands of the exported PDF; the rest of the file holds an id from the
   * clock.
   */
  byte[] pdfContent() throws Exception {
    try (PDDocument pdf = PDDocument.load(export("pdf"))) {
      return pdf.getPage(0).getContents().readAllBytes();
    }
  }

  /**
   * Draws Preview's canvas inside a border, on a transparent image. Gephi's own target needs a
   * screen.
   */
  BufferedImage image() {
    preview.refreshPreview(workspace());
    CanvasSize canvas = previewModel().getGraphicsCanvasSize();
    BufferedImage image = new BufferedImage(IMAGE_SIZE, IMAGE_SIZE, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    int inside = IMAGE_SIZE - 2 * IMAGE_BORDER;
    graphics.translate(IMAGE_BORDER, IMAGE_BORDER);
    graphics.scale(inside / canvas.getWidth(), inside / canvas.getHeight());
    graphics.translate(-canvas.getX(), -canvas.getY());
    // Renderers ask a target for nothing but its graphics.
    Object target =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {G2DTarget.class},
            (proxy, method, arguments) -> graphics);
    preview.render((G2DTarget) target, workspace());
    return image;
  }

  int[] pixels() {
    return image().getRGB(0, 0, IMAGE_SIZE, IMAGE_SIZE, null, 0, IMAGE_SIZE);
  }

  private static Stream<Element> elements(Element parent, String tag) {
    NodeList list = parent.getElementsByTagName(tag);
    return IntStream.range(0, list.getLength()).mapToObj(i -> (Element) list.item(i));
  }
}
