package org.pqlayout.viewer.internal.desktop;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import javax.swing.Timer;
import org.gephi.project.api.ProjectController;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Text;
import org.pqlayout.viewer.internal.model.Threads;
import org.pqlayout.viewer.internal.swing.ArcPanel;

/** The arc window as a tab beside Gephi's Graph. While it is out of sight it does no work. */
@TopComponent.Description(
    preferredID = ArcTopComponent.ID,
    iconBase = "org/pqlayout/bridge/branding/icon16.png",
    persistenceType = TopComponent.PERSISTENCE_NEVER)
@TopComponent.Registration(mode = "editor", openAtStartup = false, roles = "overview")
@ActionID(category = "Window", id = "org.pqlayout.viewer.OpenArcWindow")
@ActionReference(path = "Menu/Window", position = 150)
@TopComponent.OpenActionRegistration(
    displayName = "org.pqlayout.viewer.internal.model.Text#window.title",
    preferredID = ArcTopComponent.ID)
public final class ArcTopComponent extends TopComponent {
  static final String ID = "PqArcWindow";

  private static final long serialVersionUID = 1L;
  private static final int POLL_MILLIS = 400;

  /** Enough for every job of the model to run while another waits for the graph's lock. */
  private static final RequestProcessor WORKERS = new RequestProcessor("Arc window", 8);

  private final transient ArcModel model =
      new ArcModel(new Threads(EventQueue::invokeLater, WORKERS));
  private final transient ArcPanel panel = new ArcPanel(model, new ExportDialog(model, this)::show);
  private final transient WorkspaceFollower follower =
      new WorkspaceFollower(
          model, () -> Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace());
  private final Timer poll = new Timer(POLL_MILLIS, event -> follower.refresh());

  /** Creates the window. Gephi's window system calls this. */
  public ArcTopComponent() {
    setName(Text.of("window.title"));
    setToolTipText(Text.of("window.tip"));
    setLayout(new BorderLayout());
    add(panel.component());
  }

  @Override
  protected void componentOpened() {
    WindowLeave.watch(this);
  }

  @Override
  protected void componentShowing() {
    ResultStore.addListener(follower);
    follower.refresh();
    poll.start();
  }

  @Override
  protected void componentHidden() {
    poll.stop();
    ResultStore.removeListener(follower);
    if (model.player().isPlaying()) {
      model.player().togglePlaying();
    }
  }

  @Override
  protected void componentActivated() {
    panel.focusPicture();
  }
}
