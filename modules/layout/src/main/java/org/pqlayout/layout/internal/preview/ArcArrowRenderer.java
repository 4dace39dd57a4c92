package org.pqlayout.layout.internal.preview;

import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.plugin.renderers.ArrowRenderer;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;

/** Draws arrows along a spine's arcs. Other arrows are Gephi's. */
@ServiceProvider(service = Renderer.class, position = 290)
public final class ArcArrowRenderer extends ArrowRenderer {
  @Override
  public String getDisplayName() {
    return ArcSettings.text("renderer.arrows");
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
    ArcScene.pictureOf(model).ifPresent(picture -> picture.paintArrows(target));
  }

  @Override
  public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
    return ArcScene.pictureOf(item)
        .map(ArcPicture::canvas)
        .orElseGet(() -> super.getCanvasSize(item, properties));
  }
}
