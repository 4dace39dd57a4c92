package org.pqlayout.cli.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.flags.SettingFlags;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.columns.Estimator;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.settings.Flag;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.ValueKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what the edges weigh. */
final class WeightFlags {
  @Mixin private SettingFlags declared = new SettingFlags(Flag.Use.READING);

  @Option(
      names = "--missing-weight",
      paramLabel = "NUMBER|skip",
      description = "Give edges without a weight this one, or leave them out.")
  private String missingWeight;

  @Option(names = "--unweighted", description = "Give every edge the weight 1.")
  private boolean unweighted;

  @Option(
      names = "--interval",
      paramLabel = "FROM..TO",
      description = "Time span in which dynamic weights are read.")
  private String interval;

  @Option(
      names = "--estimator",
      paramLabel = "RULE",
      description =
          "Which of an edge's dynamic values counts: first (default), last, min, max or mean.")
  private Estimator estimator;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where 1,234 could mean two things.")
  private DecimalMark decimalMark = DecimalMark.AUTO;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Day or month first, where 01/02/2024 could mean two things.")
  private DayOrder dayOrder;

  private enum DayOrder {
    DMY,
    MDY
  }

  LayoutSettings settings() {
    if (unweighted && declared.isGiven("weightColumn")) {
      throw new UserException("--unweighted and --weight-column exclude each other; drop one");
    }
    if (unweighted && declared.isGiven("weightOrder")) {
      throw new UserException("--unweighted and --weight-order exclude each other; drop one");
    }
    LayoutSettings settings =
        declared
            .apply(LayoutSettings.defaults())
            .withDecimalMark(decimalMark)
            .withDateOrder(dateOrder());
    if ("skip".equalsIgnoreCase(missingWeight)) {
      return settings.withEmptyWeights(EmptyWeights.LEAVE_OUT);
    }
    return missingWeight == null ? settings : settings.withDefaultWeight(fallback().value(0));
  }

  boolean areIgnored() {
    return unweighted;
  }

  Span interval() {
    if (interval == null) {
      return Span.ALWAYS;
    }
    String[] sides = interval.split("\\.\\.", -1);
    if (sides.length != 2) {
      throw new UserException("--interval takes FROM..TO, as in 10..20 or 2024-01-01..2024-06-30");
    }
    Span span =
        parsed("--interval", () -> Span.between(sides[0], sides[1], decimalMark, dateOrder()));
    if (span.isEmpty()) {
      throw new UserException("--interval ends before it starts; swap its sides");
    }
    return span;
  }

  Network read(RawNetwork raw, NetworkReader reader) {
    raw.setEstimator(estimator);
    Network network = (unweighted ? reader.weighedBy(null) : reader).read();
    boolean usesFallback =
        network.settings().emptyWeights() == EmptyWeights.USE_DEFAULT
            && IntStream.range(0, network.graph().edgeCount())
                .anyMatch(edge -> network.weight(edge) == network.settings().defaultWeight());
    if (usesFallback
        && network.weightKind() != ValueKind.NUMBER
        && network.weightKind() != ValueKind.WORD
        && fallback().kind() != network.weightKind()) {
      throw new UserException(
          "--missing-weight must be skip or, like the other weights, a "
              + network.weightKind().name().toLowerCase(Locale.ROOT));
    }
    return network;
  }

  private ParsedColumn fallback() {
    ParsedColumn value =
        parsed(
            "--missing-weight",
            () -> ParsedColumn.parse(List.of(missingWeight), decimalMark, dateOrder()));
    if (!Double.isFinite(value.value(0))) {
      throw new UserException(
          "--missing-weight: " + Words.quote(missingWeight) + " is not a finite value");
    }
    return value;
  }

  private DateOrder dateOrder() {
    if (dayOrder == null) {
      return DateOrder.AUTO;
    }
    return dayOrder == DayOrder.DMY ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  private static <T> T parsed(String flag, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadInputException fault) {
      throw Cures.refusal(flag, fault);
    }
  }
}
