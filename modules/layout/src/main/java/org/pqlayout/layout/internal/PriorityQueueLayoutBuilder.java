package org.pqlayout.layout.internal;

import javax.swing.Icon;
import javax.swing.JPanel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutUI;
import org.openide.util.ImageUtilities;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.shared.Bundle;

/** Offers the Layout in Gephi's list. Projects store this class's name, so it must not change. */
@ServiceProvider(service = LayoutBuilder.class)
public final class PriorityQueueLayoutBuilder implements LayoutBuilder {
  private static final Bundle TEXTS = Bundle.of(PriorityQueueLayoutBuilder.class);

  @Override
  public String getName() {
    return TEXTS.get("layout.name");
  }

  @Override
  public LayoutUI getUI() {
    return new Description();
  }

  @Override
  public Layout buildLayout() {
    return new PriorityQueueLayout(this, MessageDialog::show);
  }

  /** The tooltip beside the list. Without a panel, Gephi shows its own property sheet. */
  private static final class Description implements LayoutUI {
    /** Gephi's stars rate force-directed layouts against each other. */
    private static final int NOT_RATED = -1;

    @Override
    public String getDescription() {
      return TEXTS.get("layout.description");
    }

    @Override
    public Icon getIcon() {
      return ImageUtilities.loadImageIcon("org/pqlayout/bridge/branding/icon16.png", false);
    }

    @Override
    public JPanel getSimplePanel(Layout layout) {
      return null;
    }

    @Override
    public int getQualityRank() {
      return NOT_RATED;
    }

    @Override
    public int getSpeedRank() {
      return NOT_RATED;
    }
  }
}
