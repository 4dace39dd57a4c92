package org.pqlayout.cli.internal.flags;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.settings.Flag;
import org.pqlayout.weights.shared.settings.Setting;
import org.pqlayout.weights.shared.settings.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A mixin with a flag for each of the {@link Settings} of one use. */
public final class SettingFlags {
  private final Map<Setting<LayoutSettings>, OptionSpec> options = new LinkedHashMap<>();

  /** Makes the flags of this use. */
  public SettingFlags(Flag.Use use) {
    Settings.LAYOUT.stream()
        .filter(setting -> setting.flag().use() == use)
        .forEach(setting -> options.put(setting, option(setting)));
  }

  @Spec
  void addTo(CommandSpec mixin) {
    options.values().forEach(mixin::addOption);
  }

  /** Tells whether the flag of the setting with this key was given. */
  public boolean isGiven(String key) {
    return given().keySet().stream().anyMatch(setting -> setting.key().equals(key));
  }

  /** Changes the settings whose flags were given, and refuses a flag that would have no effect. */
  public LayoutSettings apply(LayoutSettings start) {
    Map<Setting<LayoutSettings>, OptionSpec> given = given();
    LayoutSettings settings = start;
    for (var entry : given.entrySet()) {
      settings = with(settings, entry.getKey(), entry.getValue().getValue());
    }
    for (Setting<LayoutSettings> setting : given.keySet()) {
      if (!setting.appliesTo(settings)) {
        throw new UserException(setting.flag().whyNoEffect());
      }
    }
    return settings;
  }

  private Map<Setting<LayoutSettings>, OptionSpec> given() {
    Map<Setting<LayoutSettings>, OptionSpec> given = new LinkedHashMap<>(options);
    given.values().removeIf(option -> option.getValue() == null);
    return given;
  }

  private static OptionSpec option(Setting<LayoutSettings> setting) {
    Flag flag = setting.flag();
    OptionSpec.Builder option =
        OptionSpec.builder(flag.name())
            .paramLabel(flag.valueLabel())
            // Picocli takes a description for a format.
            .description(flag.help().replace("%", "%%"));
    // These two mean more than in a form: --time 0 is no time at all, and --order has other words.
    return switch (setting.key()) {
      case "time" -> option.type(Duration.class).converters(new Seconds()).build();
      case "order" -> option.type(OrderFlag.class).converters(new OrderFlag.Converter()).build();
      default -> option.type(flag.type()).build();
    };
  }

  private static LayoutSettings with(
      LayoutSettings settings, Setting<LayoutSettings> setting, Object value) {
    if (value instanceof Duration time) {
      return settings.withTime(time);
    }
    if (value instanceof OrderFlag order) {
      return order.apply(settings);
    }
    Flag flag = setting.flag();
    flag.objectionTo(value)
        .ifPresent(
            objection -> {
              throw new UserException(objection);
            });
    return setting.with(settings, flag.toSettingValue(value));
  }
}
