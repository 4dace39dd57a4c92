package org.pqlayout.viewer.internal.paint;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.NodeMove;
import org.pqlayout.viewer.internal.model.Sweep;
import org.pqlayout.viewer.internal.model.Target;

/**
 * What stands out in a frame: a copy of that part of the model, safe to paint in the background.
 */
public final class Emphasis {
  /** Edges that keep their colour while all others fade. */
  final BitSet litEdges;

  /** Edges that are drawn wide, on top. */
  final BitSet boldEdges = new BitSet();

  /** Nodes that are labelled before the others. */
  final BitSet litNodes;

  /** Nodes that get a ring, and their label before all. */
  final BitSet boldNodes = new BitSet();

  /** The sweep line's position, or -1. */
  final int sweepPosition;

  /** The move that is being tried, or null. */
  final NodeMove move;

  final boolean fades;

  /** Copies the state of a model that has a scene. */
  public Emphasis(ArcModel model) {
    Content content = model.scene().orElseThrow().content();
    litEdges = model.highlight().edges();
    litNodes = model.highlight().nodes();
    move = model.reordering().preview().orElse(null);
    Sweep sweep = model.player().sweep().orElse(null);
    sweepPosition = sweep == null ? -1 : sweep.position();
    boolean highlighted = !litNodes.isEmpty();
    if (sweep != null && !highlighted) {
      litEdges.or(sweep.edges());
      embolden(content, Target.ofNode(sweep.node()));
    }
    if (model.selection().isNode()) {
      boldNodes.set(model.selection().node());
    } else {
      embolden(content, model.selection());
    }
    if (move == null) {
      embolden(content, model.hover());
    } else {
      boldNodes.set(move.node());
    }
    fades = highlighted || sweep != null || move != null || model.hover().isNode();
  }

  private void embolden(Content content, Target target) {
    if (target.isEdge()) {
      boldEdges.set(target.edge());
      boldNodes.set(content.graph().source(target.edge()));
      boldNodes.set(content.graph().target(target.edge()));
    } else if (target.isNode()) {
      int node = target.node();
      boldNodes.set(node);
      IntStream.of(content.edgesOf(node))
          .forEach(
              edge -> {
                boldEdges.set(edge);
                litNodes.set(content.graph().opposite(edge, node));
              });
    }
  }
}
