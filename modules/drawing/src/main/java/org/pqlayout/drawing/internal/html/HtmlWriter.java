package org.pqlayout.drawing.internal.html;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.Texts;
import org.pqlayout.drawing.shared.paint.DiagramPainter;

/**
 * Writes the interactive page. Its content security policy admits only its own script and style, by
 * their hashes, so the browser itself guarantees that the page requests nothing.
 */
public final class HtmlWriter {
  private static final List<String> SCRIPTS =
      List.of(
          "model.js",
          "camera.js",
          "arcs.js",
          "lettering.js",
          "timeline.js",
          "stage.js",
          "ties.js",
          "sweep.js",
          "mark.js",
          "gestures.js",
          "memory.js",
          "controls.js");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlWriter() {}

  /** Writes the file and returns warnings. */
  public static List<String> write(Diagram diagram, PictureOptions options, OutputStream stream)
      throws IOException {
    StringBuilder script = new StringBuilder("'use strict';\n");
    for (String name : SCRIPTS) {
      script.append(resource(name));
    }
    String style = resource("page.css");
    PageReport report = new PageReport(diagram);
    Map<String, String> slots =
        Map.of(
            "title", Texts.escape(diagram.title().isBlank() ? untitled(diagram) : diagram.title()),
            "summary", report.summary(),
            "report", report.body(),
            "style", style,
            "styleHash", hash(style),
            "script", script.toString(),
            "scriptHash", hash(script.toString()));
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    String page = resource("page.html");
    int written = 0;
    for (Matcher slot = SLOT.matcher(page); slot.find(); written = slot.end()) {
      out.write(page, written, slot.start() - written);
      if ("data".equals(slot.group(1))) {
        new PageData(diagram, options, new Json(out)).write();
      } else {
        out.write(slots.get(slot.group(1)));
      }
    }
    out.write(page.substring(written));
    out.flush();
    return DiagramPainter.pageWarnings(diagram.layout(), options.pages());
  }

  private static String untitled(Diagram diagram) {
    if (Diagrams.schedule(diagram).isPresent()) {
      return "Plan";
    }
    return PageWords.capitalised(PageWords.of(diagram).structure().replace(' ', '-')) + " layout";
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlWriter.class.getResourceAsStream(name)) {
      // Browsers hash a script after they have normalised its line ends.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256.", e);
    }
  }
}
