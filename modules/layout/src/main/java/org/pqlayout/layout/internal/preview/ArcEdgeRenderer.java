package org.pqlayout.layout.internal.preview;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.plugin.renderers.EdgeRenderer;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;

/**
 * Draws a spine's edges as arcs, with the legend, and owns their settings. Other edges are Gephi's.
 */
@ServiceProvider(service = Renderer.class, position = 190)
public final class ArcEdgeRenderer extends EdgeRenderer {
  @Override
  public String getDisplayName() {
    return ArcSettings.text("renderer.edges");
  }

  @Override
  public PreviewProperty[] getProperties() {
    return Stream.concat(Arrays.stream(super.getProperties()), ArcSettings.declare(this).stream())
        .toArray(PreviewProperty[]::new);
  }

  @Override
  public void preProcess(PreviewModel model) {
    ArcScene.prepare(model);
    super.preProcess(model);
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
    ArcScene.pictureOf(model).ifPresent(picture -> picture.paintArcs(target));
  }

  @Override
  public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
    return ArcScene.pictureOf(item)
        .map(ArcPicture::canvas)
        .orElseGet(() -> super.getCanvasSize(item, properties));
  }
}
