package org.pqlayout.layout.internal.preview;

import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.plugin.renderers.EdgeLabelRenderer;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;

/** Draws edge labels at the tops of a spine's arcs. Other labels are Gephi's. */
@ServiceProvider(service = Renderer.class, position = 590)
public final class ArcLabelRenderer extends EdgeLabelRenderer {
  @Override
  public String getDisplayName() {
    return ArcSettings.text("renderer.edgeLabels");
  }

  @Override
  public void render(Item item, RenderTarget target, PreviewProperties properties) {
    if (!ArcScene.claims(item)) {
      super.render(item, target, properties);
    }
  }

  @Override
  public void postProcess(PreviewModel model, RenderTarget target, PreviewProperties properties) {
    super.postProcess(model, target, properties);
    ArcScene.pictureOf(model).ifPresent(picture -> picture.paintEdgeLabels(target));
  }

  @Override
  public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
    return ArcScene.pictureOf(item)
        .map(ArcPicture::canvas)
        .orElseGet(() -> super.getCanvasSize(item, properties));
  }
}
