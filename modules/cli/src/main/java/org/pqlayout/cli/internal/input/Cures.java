package org.pqlayout.cli.internal.input;

import java.util.Locale;
import java.util.Optional;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.weights.shared.messages.UserException;

/** Adds to a sentence the flag that bears on it. */
public final class Cures {
  private Cures() {}

  /** Returns a complaint about a file or a flag as the command prints it. */
  public static UserException refusal(String subject, BadInputException fault) {
    return new UserException(subject + ": " + withFlag(fault.getMessage(), fault.setting()), fault);
  }

  static String withFlag(String sentence, Optional<BadInputException.Setting> setting) {
    return setting
        .map(cure -> sentence.replaceFirst("\\.$", "") + " (" + flag(cure) + ")")
        .orElse(sentence);
  }

  private static String flag(BadInputException.Setting setting) {
    return switch (setting) {
      case DECIMAL_MARK -> "--decimal point or --decimal comma";
      case DATE_ORDER -> "--date-order dmy or --date-order mdy";
      case EMPTY_WEIGHTS -> "--missing-weight NUMBER or --missing-weight skip";
      default -> "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    };
  }
}
