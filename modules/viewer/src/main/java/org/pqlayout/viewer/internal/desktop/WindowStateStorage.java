package org.pqlayout.viewer.internal.desktop;

import java.util.function.BiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.gephi.project.spi.WorkspaceXMLPersistenceProvider;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.viewer.internal.model.WindowState;

/**
 * Saves the window's picture options with each workspace. The identifier, the element and its
 * attributes are a stored format. An attribute that is missing or unreadable keeps its default.
 */
@ServiceProvider(service = WorkspacePersistenceProvider.class)
public final class WindowStateStorage implements WorkspaceXMLPersistenceProvider {
  private static final String ELEMENT = "options";

  /** Returns the workspace's state, which lives and dies with it. */
  static synchronized WindowState of(Workspace workspace) {
    WindowState state = workspace.getLookup().lookup(WindowState.class);
    if (state == null) {
      state = new WindowState();
      workspace.add(state);
    }
    return state;
  }

  @Override
  public String getIdentifier() {
    return "pqarcwindow";
  }

  @Override
  public void writeXML(XMLStreamWriter writer, Workspace workspace) {
    WindowState state = of(workspace);
    PictureOptions options = state.options();
    try {
      writer.writeStartElement(ELEMENT);
      if (state.isViewChosen()) {
        writer.writeAttribute("view", options.view().name());
      }
      writer.writeAttribute("vertical", Boolean.toString(options.isVertical()));
      writer.writeAttribute("arcHeight", Double.toString(options.arcHeight()));
      writer.writeAttribute("labels", options.labels().name());
      writer.writeAttribute("pages", options.pages().toString());
      writer.writeAttribute("legend", Boolean.toString(options.hasLegend()));
      writer.writeAttribute("leftOut", Boolean.toString(options.showsLeftOut()));
      writer.writeEndElement();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("The arc window's options could not be saved.", e);
    }
  }

  @Override
  public void readXML(XMLStreamReader reader, Workspace workspace) {
    try {
      while (reader.hasNext()) {
        if (reader.next() == XMLStreamReader.START_ELEMENT
            && ELEMENT.equals(reader.getLocalName())) {
          of(workspace).set(readOptions(reader), reader.getAttributeValue(null, "view") != null);
          return;
        }
      }
    } catch (XMLStreamException e) {
      throw new IllegalStateException("The arc window's options could not be read.", e);
    }
  }

  private static PictureOptions readOptions(XMLStreamReader in) {
    PictureOptions options = PictureOptions.defaults();
    options = read(in, "view", options, (old, text) -> old.withView(View.valueOf(text)));
    options =
        read(in, "vertical", options, (old, text) -> old.withVertical(Boolean.parseBoolean(text)));
    options =
        read(in, "arcHeight", options, (old, text) -> old.withArcHeight(Double.parseDouble(text)));
    options = read(in, "labels", options, (old, text) -> old.withLabels(Labels.valueOf(text)));
    options = read(in, "pages", options, (old, text) -> old.withPages(PageSelection.parse(text)));
    options =
        read(in, "leftOut", options, (old, text) -> old.withLeftOut(Boolean.parseBoolean(text)));
    return read(in, "legend", options, (old, text) -> old.withLegend(Boolean.parseBoolean(text)));
  }

  private static PictureOptions read(
      XMLStreamReader in,
      String attribute,
      PictureOptions options,
      BiFunction<PictureOptions, String, PictureOptions> setter) {
    String text = in.getAttributeValue(null, attribute);
    try {
      return text == null ? options : setter.apply(options, text);
    } catch (IllegalArgumentException unreadable) {
      Logger.getLogger(WindowStateStorage.class.getName())
          .log(
              Level.INFO,
              "The arc window ignores the saved option {0}={1}",
              new Object[] {attribute, text});
      return options;
    }
  }
}
