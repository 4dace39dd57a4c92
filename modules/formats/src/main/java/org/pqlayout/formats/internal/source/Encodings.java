package org.pqlayout.formats.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.core.shared.Words;

/**
 * Finds a text's encoding by decoding all of it. That pass keeps nothing, so it also meets a broken
 * archive or the size limit before any memory is spent.
 */
final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  /** Western words seldom have this many accented letters in a row; other scripts always do. */
  private static final int FOREIGN_RUN = 4;

  /** In a Western code page, fewer than one in so many accents passes for UTF-8 by chance. */
  private static final int SOUND_SHARE = 20;

  private Encodings() {}

  static Charset detect(Source source, Charset chosen) throws IOException {
    String head = source.head();
    Charset stated = marked(head);
    if (stated == null) {
      stated = chosen != null ? chosen : declared(head, source);
    }
    Charset first = stated == null ? StandardCharsets.UTF_8 : stated;
    Scan scan = scan(source, first);
    if (scan.isClean()) {
      return first;
    }
    // Sound UTF-8 letters beside the bad bytes point to damage, not to another encoding.
    if (stated == null && SOUND_SHARE * scan.nonAsciiCount < scan.badCount) {
      Scan western = scan(source, WESTERN);
      if (western.isClean() && western.longestNonAsciiRun < FOREIGN_RUN) {
        source.warn("not UTF-8, so read as windows-1252; if names look wrong, use --encoding");
        return WESTERN;
      }
    }
    throw source.error(
        scan.firstBadLine,
        "the text is not valid "
            + first.name()
            + "; name its encoding with --encoding, such as windows-1251, Shift_JIS or GBK");
  }

  /** Goes by the byte-order mark, or by the zero bytes that UTF-16 puts beside ASCII. */
  static Charset marked(String head) {
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      return StandardCharsets.UTF_8;
    }
    if (head.startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    int clearLead = head.length() / 8;
    if (head.startsWith("\u00fe\u00ff")) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.startsWith("\u00ff\u00fe") || zeros[1] - zeros[0] > clearLead) {
      return StandardCharsets.UTF_16LE;
    }
    return zeros[0] - zeros[1] > clearLead ? StandardCharsets.UTF_16BE : null;
  }

  private static Charset declared(String head, Source source) {
    Matcher declaration = XML_DECLARATION.matcher(head);
    if (!declaration.lookingAt()) {
      return null;
    }
    String name = declaration.group(1);
    if (name.equalsIgnoreCase("UTF-16")) {
      // The declaration was legible as single bytes, so it outlived a change of encoding.
      return null;
    }
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw source.error("the encoding " + Words.quote(name) + " is unknown; use --encoding");
    }
  }

  private static Scan scan(Source source, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    CharBuffer text = CharBuffer.allocate(2 * bytes.capacity());
    Scan scan = new Scan(source);
    try (InputStream stream = source.bytes()) {
      for (int read = 0; read >= 0; bytes.compact()) {
        read = stream.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(read, 0)).flip();
        CoderResult outcome;
        do {
          outcome = decoder.decode(bytes, text.clear(), read < 0);
          scan.count(text.array(), text.position());
          if (outcome.isError()) {
            scan.firstBadLine = scan.isClean() ? scan.line : scan.firstBadLine;
            scan.badCount++;
            bytes.position(bytes.position() + outcome.length());
          }
        } while (!outcome.isUnderflow());
      }
    }
    return scan;
  }

  /** What one pass over the text found. */
  private static final class Scan {
    private final Source source;
    private int line = 1;
    private int firstBadLine;
    private long badCount;
    private long nonAsciiCount;
    private int run;
    private int longestNonAsciiRun;

    Scan(Source source) {
      this.source = source;
    }

    boolean isClean() {
      return badCount == 0;
    }

    void count(char[] characters, int length) {
      for (int i = 0; i < length; i++) {
        char c = characters[i];
        if (c > Byte.MAX_VALUE) {
          nonAsciiCount++;
          longestNonAsciiRun = Math.max(longestNonAsciiRun, ++run);
          continue;
        }
        if (c == 0) {
          throw source.error(line, "not text, or damaged; unpack it, or save it as CSV or GEXF");
        }
        line += c == '\n' ? 1 : 0;
        run = 0;
      }
    }
  }
}
