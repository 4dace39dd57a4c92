package org.pqlayout.drawing.shared.paint;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.GroupRun;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.GroupNames;
import org.pqlayout.drawing.shared.report.PageFacts;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/** Paints the words inside a picture: the rows' captions and the groups. */
final class Annotations {

  private final ArcGeometry geometry;
  private final Theme theme;
  private final double size;
  private final boolean isVertical;

  Annotations(ArcGeometry geometry, Theme theme) {
    this.geometry = geometry;
    this.theme = theme;
    size = ArcGeometry.CAPTION_SIZE * geometry.textUnit();
    isVertical = geometry.options().isVertical();
  }

  void paintCaptions(Surface surface, PageFacts facts) {
    PageWords words = PageWords.of(geometry.diagram());
    surface.beginGroup("captions", null);
    double along = geometry.spineStart() - geometry.captionGap();
    Anchor anchor = isVertical ? Anchor.START : Anchor.END;
    for (int layer : geometry.shownPages()) {
      double x = geometry.x(along, geometry.baseline(layer));
      double y = geometry.y(along, geometry.baseline(layer)) - 0.4 * size;
      surface.text(
          new PlacedText(words.name(layer), x, y - 1.2 * size, size, theme.ink(), anchor, false));
      surface.text(
          new PlacedText(
              Words.count(geometry.shownEdgeCount(layer), words.edge()),
              x,
              y,
              0.85 * size,
              theme.mutedInk(),
              anchor,
              false));
      String brief = facts.brief(layer);
      if (!isVertical
          && 0.85 * size * geometry.textWidth(brief)
              < geometry.spineEnd() - geometry.spineStart()) {
        double above =
            geometry.baseline(layer)
                - geometry.reach(layer)
                - (geometry.namesArcs() ? 2 : 0.6) * size;
        surface.text(
            new PlacedText(
                brief,
                geometry.spineStart(),
                above,
                0.85 * size,
                theme.mutedInk(),
                Anchor.START,
                false));
      }
    }
    surface.endGroup();
  }

  void paintGroups(Surface surface, ArcColoring coloring) {
    List<GroupRun> runs = geometry.labels().groups();
    if (runs.isEmpty()) {
      return;
    }
    surface.beginGroup("groups", null);
    double across = geometry.labels().textEnd();
    double step =
        (geometry.spineEnd() - geometry.spineStart()) / Math.max(1, geometry.nodeCount() - 1);
    double overhang = Math.min(0.35 * step, 0.4 * size);
    for (int i = 0; i < runs.size(); i++) {
      GroupRun run = runs.get(i);
      double from = geometry.nodeAlong(run.first) - overhang;
      double to = geometry.nodeAlong(run.last) + overhang;
      Shape bar =
          geometry
              .toPicture()
              .createTransformedShape(new Rectangle2D.Double(from, across, to - from, 0.35 * size));
      surface.fill(bar, coloring.ofBar(geometry.diagram().layout().nodeAt(run.first), i));
      geometry
          .labels()
          .groupNames()
          .place(run)
          .ifPresent(along -> paintName(surface, run, along, from, to));
    }
    surface.endGroup();
  }

  /** A name that had to shift off its bar gets a line that leads there. */
  private void paintName(Surface surface, GroupRun run, double along, double from, double to) {
    GroupNames names = geometry.labels().groupNames();
    double bar = geometry.labels().textEnd();
    if (along < from || along > to) {
      double tip = bar + (names.runAlong() ? 0.75 : 1.25) * size;
      Shape leader = new Line2D.Double((from + to) / 2, bar + 0.35 * size, along, tip);
      surface.stroke(
          geometry.toPicture().createTransformedShape(leader),
          theme.mutedInk(),
          0.4 * geometry.unit());
    }
    double across = bar + (names.runAlong() ? 1.2 : 1.35) * size;
    surface.text(
        new PlacedText(
            Labels.cut(run.name),
            geometry.x(along, across),
            geometry.y(along, across),
            names.size(),
            theme.ink(),
            names.runAlong() ? Anchor.MIDDLE : Anchor.END,
            isVertical == names.runAlong()));
  }
}
