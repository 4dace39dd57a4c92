package org.pqlayout.bridge.internal.writing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * Gephi 0.10 marks an edge without a colour by an alpha of 0. In 0.11 that hides the edge, so from
 * 0.8.2 on graphstore makes such edges opaque as it opens a project. It cannot do so for the
 * colours that we keep, so we ask it what it would have done.
 */
final class NoColor {
  private static final int ALPHA_SHIFT = 24;
  private static final int ALPHA_WHEN_REOPENED = alphaWhenReopened();

  private NoColor() {}

  /** Returns a colour that any version has stored, as the running one would have loaded it. */
  static int forThisGephi(int argb) {
    return argb >>> ALPHA_SHIFT == 0 ? argb | ALPHA_WHEN_REOPENED << ALPHA_SHIFT : argb;
  }

  private static int alphaWhenReopened() {
    GraphModel model = GraphModel.Factory.newInstance();
    Node node = model.factory().newNode();
    Edge edge = model.factory().newEdge(node, node);
    edge.setAlpha(0);
    model.getGraph().addNode(node);
    model.getGraph().addEdge(edge);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try {
      GraphModel.Serialization.write(new DataOutputStream(saved), model);
      GraphModel reopened =
          GraphModel.Serialization.read(
              new DataInputStream(new ByteArrayInputStream(saved.toByteArray())));
      return reopened.getGraph().getEdges().toArray()[0].getRGBA() >>> ALPHA_SHIFT;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
