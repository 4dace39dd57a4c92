package org.pqlayout.cli.internal.input;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.messages.Remarks;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The graph file of a subcommand, with all the flags that say how to read it. */
public final class GraphInput {
  @Mixin private WeightFlags weights = new WeightFlags();
  @Mixin private ReadFlags files = new ReadFlags();

  @Option(
      names = "--label-column",
      paramLabel = "NAME",
      description = "Node column that holds the labels. Default: Label, or else Name.")
  private String labelColumn;

  /** Returns the files and their form. */
  public ReadFlags files() {
    return files;
  }

  /** Returns the settings that these flags make. */
  public LayoutSettings settings() {
    return weights.settings();
  }

  /** Reads the network, and refuses it if it is not clear which column holds the weights. */
  public Network read(LayoutSettings settings, Remarks remarks) {
    return read(settings, remarks, UnaryOperator.identity());
  }

  /** Reads the network; each edge weighs 1 if it is not clear which column holds the weights. */
  public Network readWithOptionalWeights(LayoutSettings settings, Remarks remarks) {
    return read(settings, remarks, NetworkReader::withoutNeedForWeights);
  }

  private Network read(
      LayoutSettings settings, Remarks remarks, UnaryOperator<NetworkReader> purpose) {
    RawNetwork raw = files.read(weights.interval(), settings, remarks);
    try {
      NetworkReader reader = purpose.apply(new NetworkReader(raw, settings).named(files.name()));
      Network network =
          weights.read(raw, labelColumn == null ? reader : reader.labelledBy(labelColumn));
      for (Remark remark : network.remarks()) {
        Consumer<String> tell = remark.isWarning() ? remarks::warn : remarks::note;
        tell.accept(Cures.withFlag(remark.text(), remark.setting()));
      }
      return network;
    } catch (BadInputException fault) {
      throw Cures.refusal(raw.name(), fault);
    }
  }
}
