package org.pqlayout.filter.internal;

import java.text.MessageFormat;
import java.util.Locale;
import org.openide.util.NbBundle;
import org.pqlayout.bridge.shared.ResultStatus;

/** The filters' sentences, with numbers written alike in every locale. */
public final class Texts {
  private Texts() {}

  /** Returns the bundle's sentence for this key, with the arguments filled in. */
  public static String get(String key, Object... arguments) {
    return new MessageFormat(NbBundle.getMessage(Texts.class, key), Locale.ROOT).format(arguments);
  }

  /** Says why a status that is not current leaves nothing to show, and what to do. */
  public static String whyNothing(ResultStatus status) {
    return status.isStale() ? get("stale", status.staleReason()) : get("none");
  }
}
