package org.pqlayout.formats.shared;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.pqlayout.formats.internal.source.Archive;
import org.pqlayout.formats.internal.source.Source;

/** Checks the zip file of a Gephi project, which Gephi itself does not. */
public final class ProjectArchive {
  private static final String DECLARATION_START = "<!D";

  private ProjectArchive() {}

  /** Reads a project that was just saved, since Gephi swallows faults while it closes the file. */
  public static void requireWhole(Path project) throws IOException {
    try (Archive saved = new Archive(project, "the project")) {
      saved.checkAll();
    }
  }

  /** Gephi unpacks without a limit and lets XML open other files, so both are ruled out first. */
  static Path checked(Source file) throws IOException {
    try (Archive archive = new Archive(file.asFile(), file.name())) {
      archive.checkAll();
      if (!archive.has("Project_xml")) {
        throw file.error("not a project of Gephi 0.9 or later; export it from Gephi as GEXF");
      }
      for (String entry : archive.names()) {
        if (entry.endsWith("_xml") && declaresDoctype(archive, entry)) {
          throw file.error("it holds an XML DOCTYPE, which Gephi never writes; save it again");
        }
      }
    }
    return file.asFile();
  }

  /** Looks at printable ASCII only, because Gephi drops control characters before it parses. */
  private static boolean declaresDoctype(Archive archive, String entry) throws IOException {
    int matched = 0;
    try (InputStream bytes = new BufferedInputStream(archive.open(entry))) {
      for (int c = bytes.read(); c >= 0 && matched < DECLARATION_START.length(); c = bytes.read()) {
        if (c > ' ' && c <= '~') {
          matched = c == DECLARATION_START.charAt(matched) ? matched + 1 : c == '<' ? 1 : 0;
        }
      }
    }
    return matched == DECLARATION_START.length();
  }
}
