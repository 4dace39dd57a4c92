package org.pqlayout.bridge.internal.stored;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.weights.shared.settings.Fields;
import org.pqlayout.weights.shared.settings.SettingsText;

/**
 * What a result needs beyond its columns. It is kept as text in two attributes of the graph, which
 * Gephi saves in a project by itself and exports nowhere. Fields may be added, but never changed.
 */
public final class StoredRecord {
  static final String RESULT_KEY = "pq_result";
  static final String WITNESS_KEY = "pq_witness";
  private static final String FORMAT = "1";

  final String text;
  final Fingerprint fingerprint;
  final long columnsDigest;
  public final boolean wholeGraph;
  public final LayoutSettings settings;

  /** Null if the nodes were not placed. */
  public final SpineStyle style;

  final int lowerBound;
  final Scope scope;

  private StoredRecord(String text) {
    Fields fields = Fields.parse(text);
    if (!FORMAT.equals(fields.get("format"))) {
      throw new IllegalArgumentException("Unknown format");
    }
    this.text = text;
    fingerprint = new Fingerprint(fields);
    columnsDigest = Long.parseLong(fields.get("columns"));
    wholeGraph = Boolean.parseBoolean(fields.get("wholeGraph"));
    settings = SettingsText.read(fields.get("settings"));
    style = fields.find("style").map(SettingsText::readStyle).orElse(null);
    lowerBound = Integer.parseInt(fields.get("lowerBound"));
    scope = Scope.valueOf(fields.get("scope"));
  }

  /** Returns nothing if there is no record that this release can read. */
  public static Optional<StoredRecord> of(GraphModel model) {
    Object text = model.getGraph().getAttribute(RESULT_KEY);
    try {
      return text instanceof String
          ? Optional.of(new StoredRecord((String) text))
          : Optional.empty();
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the attributes of the graph that record this result. */
  public static Map<String, Object> attributes(
      Result result, SpineStyle style, long columnsDigest) {
    Snapshot snapshot = result.snapshot();
    Fields fields =
        snapshot
            .fingerprint()
            .toFields()
            .put("format", FORMAT)
            .put("columns", columnsDigest)
            .put("wholeGraph", snapshot.isWholeGraph())
            .put("settings", SettingsText.write(snapshot.settings()))
            .put("style", style == null ? null : SettingsText.writeStyle(style))
            .put("lowerBound", result.layoutResult().lowerBound())
            .put("scope", result.layoutResult().scope());
    String[] witnessIds =
        Arrays.stream(result.layoutResult().witness())
            .mapToObj(edge -> snapshot.edge(edge).getId().toString())
            .toArray(String[]::new);
    return Map.of(RESULT_KEY, fields.toString(), WITNESS_KEY, witnessIds);
  }

  static String[] witnessIds(GraphModel model) {
    Object ids = model.getGraph().getAttribute(WITNESS_KEY);
    return ids instanceof String[] ? (String[]) ids : new String[0];
  }
}
