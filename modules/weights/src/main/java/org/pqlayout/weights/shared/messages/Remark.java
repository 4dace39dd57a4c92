package org.pqlayout.weights.shared.messages;

import java.util.Optional;
import org.pqlayout.bridge.BadInputException;

/** A plain sentence about a reading, with the setting that bears on it. */
public final class Remark {
  private final boolean isWarning;
  private final String text;
  private final BadInputException.Setting setting;

  private Remark(boolean isWarning, String text, BadInputException.Setting setting) {
    this.isWarning = isWarning;
    this.text = text;
    this.setting = setting;
  }

  /** Tells of a choice that was made for the user. The setting may be null. */
  public static Remark note(String text, BadInputException.Setting setting) {
    return new Remark(false, text, setting);
  }

  /** Tells that the result may not be what the user wants. The setting may be null. */
  public static Remark warning(String text, BadInputException.Setting setting) {
    return new Remark(true, text, setting);
  }

  public boolean isWarning() {
    return isWarning;
  }

  public String text() {
    return text;
  }

  public Optional<BadInputException.Setting> setting() {
    return Optional.ofNullable(setting);
  }
}
