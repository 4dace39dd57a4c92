package org.pqlayout.layout.internal.preview;

import java.awt.GraphicsEnvironment;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Tells the user what a picture lacks: once for each sentence, because Preview repaints often. */
final class Warnings {
  private static final Logger LOG = Logger.getLogger(Warnings.class.getName());
  private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

  private Warnings() {}

  /** Takes a sentence that starts with our own words, so that Swing cannot take it for HTML. */
  static void tell(String sentence) {
    if (!TOLD.add(sentence)) {
      return;
    }
    LOG.warning(sentence);
    // A Toolkit script may have a display, but must not be stopped by a dialog.
    if (System.getProperty("netbeans.home") != null && !GraphicsEnvironment.isHeadless()) {
      DialogDisplayer.getDefault()
          .notifyLater(new NotifyDescriptor.Message(sentence, NotifyDescriptor.WARNING_MESSAGE));
    }
  }
}
