package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each document points at a file and at a loopback listener of the test's own. */
class XmlEntityTest extends ReadingFolder {
  private static final String BODY =
      "<graphml><graph><node id='a'><data key='label'>%s</data></node>"
          + "<edge source='a' target='b' weight='2'/></graph></graphml>";

  private final AtomicInteger requests = new AtomicInteger();
  private ServerSocket listener;
  private String address;

  @BeforeEach
  void listen() throws IOException {
    listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    address = "http://127.0.0.1:" + listener.getLocalPort() + "/x";
    new Thread(
            () -> {
              try {
                while (true) {
                  var connection = listener.accept();
                  requests.incrementAndGet();
                  connection.close();
                }
              } catch (IOException closed) {
                // The test is over.
              }
            })
        .start();
  }

  @AfterEach
  void nothingWasRequested() throws IOException {
    listener.close();
    assertEquals(0, requests.get());
  }

  @Test
  void externalDtdIsIgnored() throws IOException {
    String text = "<!DOCTYPE graphml SYSTEM '" + address + "'>" + BODY.formatted("A &amp; B");
    assertEquals("A & B", read(write("g.graphml", text)).label(0));
  }

  @Test
  void entitiesAreRefused() throws IOException {
    String other = write("other.txt", "private words").toUri().toString();
    for (String declaration :
        List.of(
            "<!ENTITY e SYSTEM '" + other + "'>",
            "<!ENTITY e SYSTEM '" + address + "'>",
            "<!ENTITY % p SYSTEM '" + address + "'> %p;",
            "<!ENTITY d 'dd'><!ENTITY e '&d;&d;'>")) {
      String text = "<!DOCTYPE graphml [" + declaration + "]>" + BODY.formatted("&e;");
      assertRefused(write("g.graphml", text), "entities");
    }
  }

  @Test
  void undeclaredEntityDoesNotVanishFromWeight() throws IOException {
    String body = BODY.formatted("").replace("'2'", "'2&e;'");
    assertRefused(
        write("g.graphml", "<!DOCTYPE graphml SYSTEM '" + address + "'>" + body), "entit");
  }

  @Test
  void workbooksAreGuardedToo() throws IOException {
    String[] parts = Samples.workbook(false, Samples.rows(0, "&e;"));
    parts[1] = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + address + "'>]>" + parts[1];
    assertRefused(write("e.xlsx", zip(parts)), "entities");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<!DOCTYPE", "<!\u0001DOCTYPE"})
  void projectsAreGuardedBeforeGephiSeesThem(String start) throws IOException {
    String text = start + " projectFile SYSTEM '" + address + "'><projectFile/>";
    assertRefused(write("p.gephi", zip("Project_xml", text)), "DOCTYPE");
  }
}
