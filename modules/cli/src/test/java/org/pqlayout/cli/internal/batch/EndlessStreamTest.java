package org.pqlayout.cli.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pqlayout.cli.internal.TestFolder;

/** Feeds a real pipe that never ends. */
@DisabledOnOs(OS.WINDOWS)
class EndlessStreamTest extends TestFolder {
  private Process process;
  private PrintWriter generator;
  private BufferedReader rows;

  @BeforeEach
  void firstRowComesBeforeTheSecondGraph() throws IOException {
    process = start(List.of(), "layout", "-", "--summary", "-");
    generator = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
    rows = process.inputReader(StandardCharsets.UTF_8);
    generator.println("Bw");
    await("Bw,3,3,");
  }

  @AfterEach
  void end() {
    process.destroyForcibly();
  }

  private void await(String start) throws IOException {
    String line;
    do {
      line = rows.readLine();
      assertNotNull(line, start);
    } while (!line.startsWith(start));
  }

  @Test
  void readerThatLeavesEndsTheRun() throws Exception {
    rows.close();
    generator.println("C~");
    assertEquals(0, process.waitFor());
  }

  @Test
  void signalEndsTheRunThoughThePipeIsSilent() throws Exception {
    process.toHandle().destroy();
    await("note: stopped after 1 graph,");
    assertEquals(130, process.waitFor());
  }
}
