package org.pqlayout.cli.internal.input;

import java.util.function.Consumer;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.project.ProjectReader;
import org.pqlayout.formats.shared.NetworkFile;
import org.pqlayout.formats.shared.graph6.Graph6;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.WeightChoice;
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
    return read(files.opened(), settings, true, remarks);
  }

  /** Reads the network; each edge weighs 1 if it is not clear which column holds the weights. */
  public Network readWithOptionalWeights(LayoutSettings settings, Remarks remarks) {
    return read(files.opened(), settings, false, remarks);
  }

  /** Refuses flags under which no graph could be read. */
  void check() {
    weights.interval();
    files.check();
  }

  Network read(NetworkFile file, LayoutSettings settings, boolean needsWeights, Remarks remarks) {
    RawNetwork raw = columns(file, settings, remarks);
    return network(raw, reader(raw, file.file().shortName(), settings, needsWeights), remarks);
  }

  Network read(
      NetworkFile file,
      Graph6 line,
      String name,
      LayoutSettings settings,
      boolean needsWeights,
      Remarks remarks) {
    RawNetwork raw = file.read(line, weights.interval(), settings, remarks);
    return network(raw, reader(raw, name, settings, needsWeights), remarks);
  }

  Network read(Split split, String value, String name, boolean needsWeights, Remarks remarks) {
    RawNetwork raw = split.part(value);
    return network(
        raw,
        reader(raw, name, split.settings(), needsWeights).weighedBy(split.weightsIn(raw)),
        remarks);
  }

  Split split(
      NetworkFile file,
      String column,
      LayoutSettings settings,
      boolean needsWeights,
      Remarks remarks) {
    RawNetwork whole = columns(file, settings, remarks);
    try {
      return new Split(
          whole,
          column,
          settings,
          () -> weights.areIgnored() ? null : WeightChoice.of(whole, settings, needsWeights),
          remarks);
    } catch (BadInputException fault) {
      throw Cures.refusal(whole.name(), fault);
    }
  }

  private RawNetwork columns(NetworkFile file, LayoutSettings settings, Remarks remarks) {
    try {
      return file.read(weights.interval(), settings, ProjectReader::read, remarks);
    } catch (BadInputException fault) {
      throw Cures.refusal(file.file().name(), fault);
    }
  }

  private static NetworkReader reader(
      RawNetwork raw, String name, LayoutSettings settings, boolean needsWeights) {
    NetworkReader reader = new NetworkReader(raw, settings).named(name);
    return needsWeights ? reader : reader.withoutNeedForWeights();
  }

  private Network network(RawNetwork raw, NetworkReader reader, Remarks remarks) {
    try {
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
