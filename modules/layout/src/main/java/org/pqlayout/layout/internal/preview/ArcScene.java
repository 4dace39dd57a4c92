package org.pqlayout.layout.internal.preview;

import java.awt.Font;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.plugin.items.NodeItem;
import org.gephi.preview.plugin.items.NodeLabelItem;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.Spine;
import org.pqlayout.drawing.shared.geometry.Visibility;
import org.pqlayout.drawing.shared.surface.Lettering;
import org.pqlayout.weights.shared.settings.SpineMeasures;

/**
 * Ties the items of one refresh of Preview to the workspace's result.
 *
 * <p>The scene hangs on the items that it draws, so it ends with them, and the renderers, which all
 * workspaces share, keep no state. Items without a scene are left to Gephi.
 */
final class ArcScene {
  private static final String SCENE = "pq.scene";
  private static final String MODEL_SCENE = "pq.model-scene";
  private static final double USUAL_FONT_SIZE = 12;

  private final GephiResult result;
  private final Diagram diagram;
  private final PreviewProperties properties;
  private final PictureOptions options;
  private final double[] along;
  private final double[] radius;
  private final Item[] nodeItems;
  private final Item[] labelItems;
  private final Item[] edgeLabelItems;
  private final BitSet visibleEdges = new BitSet();
  private final long uncoveredNodes;
  private final long uncoveredEdges;
  private ArcPicture picture;

  private ArcScene(PreviewModel model, GephiResult result, boolean hasStrays) {
    diagram = result.diagram();
    this.result = result;
    properties = model.getProperties();
    PictureOptions chosen = ArcSettings.options(properties, result.layout().pageCount());
    options =
        properties.getBooleanValue(PreviewProperty.SHOW_NODE_LABELS)
            ? chosen
            : chosen.withLabels(Labels.NONE);
    GraphSnapshot snapshot = result.snapshot();
    int nodes = snapshot.graph().nodeCount();
    along = new double[nodes];
    radius = new double[nodes];
    Arrays.setAll(along, position -> snapshot.node(result.layout().nodeAt(position)).x());
    Arrays.setAll(radius, position -> snapshot.node(result.layout().nodeAt(position)).size());
    if (hasStrays) {
      SpineMeasures spine = SpineMeasures.of(radius, SpineStyle.defaults().spacing());
      Arrays.setAll(along, spine::x);
    }
    nodeItems = claimNodeItems(model.getItems(Item.NODE));
    labelItems = claimNodeItems(model.getItems(Item.NODE_LABEL));
    edgeLabelItems = claimEdgeItems(model.getItems(Item.EDGE_LABEL));
    for (Item item : claimEdgeItems(model.getItems(Item.EDGE))) {
      visibleEdges.set(edgeOf(item));
    }
    uncoveredNodes = Arrays.stream(model.getItems(Item.NODE)).filter(ArcScene::omits).count();
    uncoveredEdges = model.getItems(Item.EDGE).length - visibleEdges.cardinality();
    placeNodeItems(options.isVertical());
  }

  /** Hangs a scene on the model's items if its nodes stand on a current spine. */
  static void prepare(PreviewModel model) {
    Item[] nodes = model.getItems(Item.NODE);
    if (nodes.length == 0 || !ArcSettings.drawsArcs(model.getProperties())) {
      return;
    }
    ResultStore store = ResultStore.of(model.getWorkspace());
    Optional<GephiResult> current = store.current();
    int strays = store.strays().size();
    // A settled or nudged node is drawn in its place. Once most have moved, another layout has run.
    if (current.isPresent()
        && strays <= Math.max(1, current.get().layout().graph().nodeCount() / 2)) {
      nodes[0].setData(MODEL_SCENE, new ArcScene(model, current.get(), strays > 0));
    } else if (store.status().isStale()) {
      Notice.attachIfOnSpine(nodes);
    }
  }

  /** Returns the picture of the model's last refresh, if it has arcs. */
  static Optional<ArcPicture> pictureOf(PreviewModel model) {
    Item[] nodes = model.getItems(Item.NODE);
    ArcScene scene = nodes.length == 0 ? null : nodes[0].getData(MODEL_SCENE);
    return Optional.ofNullable(scene).map(ArcScene::picture);
  }

  /** Returns the picture that an item is part of, if any. */
  static Optional<ArcPicture> pictureOf(Item item) {
    return Optional.ofNullable(item.<ArcScene>getData(SCENE)).map(ArcScene::picture);
  }

  /** Tells whether an item is part of a picture, which draws it together with its like. */
  static boolean claims(Item item) {
    return item.getData(SCENE) != null;
  }

  /**
   * Tells whether a node was hidden when the layout ran. At its old place it would lie on the arcs.
   */
  static boolean omits(Item nodeItem) {
    ArcScene scene = nodeItem.getData(SCENE);
    return scene != null && scene.result.snapshot().indexOf((Node) nodeItem.getSource()) < 0;
  }

  /** Says what is visible in Gephi but no part of the layout, if anything is. */
  Optional<String> uncovered() {
    return uncoveredNodes + uncoveredEdges == 0
        ? Optional.empty()
        : Optional.of(
            ArcSettings.text(
                "uncovered",
                Words.count(uncoveredNodes, "node"),
                Words.count(uncoveredEdges, "edge")));
  }

  int edgeOf(Item item) {
    return result.snapshot().indexOf((Edge) item.getSource());
  }

  /** Returns a node's label item, or null if its label is hidden. */
  Item labelItem(int node) {
    return labelItems[node];
  }

  Item nodeItem(int node) {
    return nodeItems[node];
  }

  Item[] edgeLabelItems() {
    return edgeLabelItems.clone();
  }

  /** Waits until it is needed, when Gephi's own renderers have shortened the labels. */
  private synchronized ArcPicture picture() {
    if (picture == null) {
      Font font = ArcPicture.font(properties, PreviewProperty.NODE_LABEL_FONT);
      Spine spine = Spine.of(along, radius).withTextWidth(new Lettering(font)::width);
      spine = spine.withLabelScale(font.getSize2D() / USUAL_FONT_SIZE);

      Diagram shown = diagram.withTitle(ArcSettings.title(properties)).withLabels(this::label);
      // With Gephi's edge labels on, its own settings say how they look.
      PictureOptions chosen =
          edgeLabelItems.length == 0 || options.edgeLabels() == EdgeLabels.WEIGHT
              ? options
              : options.withEdgeLabels(EdgeLabels.NONE);
      Visibility visible = new Visibility(node -> nodeItems[node] != null, visibleEdges::get);
      ArcGeometry geometry = ArcGeometry.still(shown, chosen, spine, visible);
      picture = new ArcPicture(this, geometry, properties);
      placeNodeItems(geometry.options().isVertical());
      for (int node = 0; node < nodeItems.length; node++) {
        if (nodeItems[node] != null && picture.colorsNodes()) {
          nodeItems[node].setData(NodeItem.COLOR, picture.nodeColor(node));
        }
      }
    }
    return picture;
  }

  /** Gephi makes no item for a label that is hidden, nor for a missing one, whose id stands in. */
  private String label(int node) {
    if (labelItems[node] != null) {
      return labelItems[node].getData(NodeLabelItem.LABEL);
    }
    Node source = result.snapshot().node(node);
    boolean hasNone = source.getLabel() == null || source.getLabel().isBlank();
    return hasNone && source.getTextProperties().isVisible() ? diagram.label(node) : "";
  }

  private Item[] claimNodeItems(Item[] items) {
    Item[] byNode = new Item[along.length];
    for (Item item : items) {
      int node = result.snapshot().indexOf((Node) item.getSource());
      item.setData(SCENE, this);
      if (node >= 0) {
        byNode[node] = item;
      }
    }
    return byNode;
  }

  private Item[] claimEdgeItems(Item[] items) {
    for (Item item : items) {
      item.setData(SCENE, this);
    }
    return Arrays.stream(items).filter(item -> edgeOf(item) >= 0).toArray(Item[]::new);
  }

  /** Moves Preview's copies of the nodes, so that whichever renderer draws them finds the spine. */
  private void placeNodeItems(boolean isVertical) {
    for (int node = 0; node < nodeItems.length; node++) {
      if (nodeItems[node] != null) {
        float place = (float) along[result.layout().position(node)];

        nodeItems[node].setData(NodeItem.X, isVertical ? 0f : place);
        nodeItems[node].setData(NodeItem.Y, isVertical ? place : 0f);
      }
    }
  }
}
