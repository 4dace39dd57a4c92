package org.pqlayout.layout.internal.preview;

import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.plugin.renderers.NodeRenderer;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;

/** Draws nodes as Gephi does, keeps a spine's legend on the canvas, and marks a stale spine. */
@ServiceProvider(service = Renderer.class, position = 390)
public final class SpineNodeRenderer extends NodeRenderer {
  @Override
  public String getDisplayName() {
    return ArcSettings.text("renderer.nodes");
  }

  @Override
  public void postProcess(PreviewModel model, RenderTarget target, PreviewProperties properties) {
    super.postProcess(model, target, properties);
    Notice.of(model).ifPresent(notice -> notice.paint(properties, target));
  }

  @Override
  public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
    CanvasSize own =
        ArcScene.pictureOf(item)
            .map(ArcPicture::canvas)
            .orElseGet(() -> super.getCanvasSize(item, properties));
    return Notice.of(item).map(notice -> notice.around(own)).orElse(own);
  }

  @Override
  public void render(Item item, RenderTarget target, PreviewProperties properties) {
    // Making the picture gives the nodes their colours.
    ArcScene.pictureOf(item);
    if (!ArcScene.omits(item)) {
      super.render(item, target, properties);
    }
  }
}
