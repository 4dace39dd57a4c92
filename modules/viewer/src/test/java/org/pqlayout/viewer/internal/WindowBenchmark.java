package org.pqlayout.viewer.internal;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.Status;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.model.Threads;
import org.pqlayout.viewer.internal.model.WindowState;
import org.pqlayout.viewer.internal.paint.Camera;
import org.pqlayout.viewer.internal.paint.Frame;
import org.pqlayout.viewer.internal.swing.ArcCanvas;

/**
 * Times a frame of the arc window against Gephi's Preview painting the same graph.
 *
 * <p>Usage: {@code WindowBenchmark [EDGES]}, 100,000 by default. Both paint on one thread into an
 * image of the same size. Every frame of the window is painted from scratch and copied. Preview's
 * time leaves out its Refresh, as the window's leaves out building its scene.
 */
public final class WindowBenchmark {
  private static final int WIDTH = 1400;
  private static final int HEIGHT = 800;
  private static final int EDGES_PER_NODE = 5;
  private static final int LOCAL_REACH = 200;
  private static final int WINDOW_FRAMES = 21;
  private static final int PREVIEW_FRAMES = 3;
  private static final double TARGET = 5;

  private WindowBenchmark() {}

  /** Prints a table for each of two graphs, and whether the target is met. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    int edges = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
    int nodes = Math.max(2, edges / EDGES_PER_NODE);
    compare("short edges", nodes, edges, Math.min(nodes - 1, LOCAL_REACH));
    compare("random edges", nodes, edges, nodes - 1);
    System.exit(0);
  }

  private static void compare(String name, int nodes, int edges, int reach) {
    GraphModel graphModel = newGraph(nodes, edges, reach);
    System.out.printf(
        Locale.ROOT,
        "%n%s: %,d nodes, %,d edges, %d x %d pixels%n",
        name,
        nodes,
        edges,
        WIDTH,
        HEIGHT);
    double preview = timePreview("Preview, straight edges, before the layout");
    LayoutSettings settings =
        LayoutSettings.defaults().withOrder(NodeOrder.INPUT).withTime(Duration.ofSeconds(1));
    GephiResult result = GephiLayouts.layOut(graphModel, settings);
    System.out.println("  laid out on " + result.pages() + " pages");
    preview = Math.min(preview, timePreview("Preview, after the layout"));

    ArcModel model = new ArcModel(new Threads(Runnable::run, Runnable::run));
    ArcCanvas canvas = new ArcCanvas(model);
    canvas.setSize(WIDTH, HEIGHT);
    // Nothing is moved here, so nothing needs to be stored.
    model.show(
        new WindowState(),
        new Content(null, result.diagram(), new BitSet(), new BitSet()),
        Status.IDLE);
    double slowest = 0;
    for (View view : new View[] {View.SPINE, View.ROWS}) {
      model.changeOptions(options -> options.withView(view));
      String prefix = "Window, " + view.name().toLowerCase(Locale.ROOT) + ", ";
      for (int zoom : new int[] {1, 10, 100}) {
        slowest =
            Math.max(
                slowest,
                timeWindow(prefix + "zoom " + zoom, canvas, frame -> look(canvas, zoom, frame)));
      }
      canvas.look(projection -> Camera.FIT);
      slowest =
          Math.max(
              slowest,
              timeWindow(
                  prefix + "hovering", canvas, frame -> model.hover(Target.ofNode(frame % nodes))));
      model.hover(Target.NONE);
    }
    double ratio = preview / slowest;
    System.out.printf(
        Locale.ROOT,
        "  The slowest window case is %.1f times as fast as the faster Preview; target %.0f: %s%n",
        ratio,
        TARGET,
        ratio >= TARGET ? "met" : "MISSED");
  }

  /** Each edge joins a random node to one at most {@code reach} later in input order. */
  private static GraphModel newGraph(int nodeCount, int edgeCount, int reach) {
    Lookup.getDefault().lookup(ProjectController.class).newProject();
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
    Graph graph = model.getGraph();
    SplittableRandom random = new SplittableRandom(1);
    Node[] nodes = new Node[nodeCount];
    int side = (int) Math.ceil(Math.sqrt(nodeCount));
    for (int i = 0; i < nodeCount; i++) {
      nodes[i] = model.factory().newNode("n" + i);
      nodes[i].setLabel("Node " + i);
      nodes[i].setSize(4);
      // On a grid in input order, nodes that are near on the spine are near for Preview too.
      nodes[i].setPosition(20f * (i % side), 20f * (i / side));
      graph.addNode(nodes[i]);
    }
    while (graph.getEdgeCount() < edgeCount) {
      int source = random.nextInt(nodeCount);
      int target = source + 1 + random.nextInt(reach);
      if (target < nodeCount) {
        graph.addEdge(
            model
                .factory()
                .newEdge(nodes[source], nodes[target], 0, 1 + random.nextDouble(), false));
      }
    }
    return model;
  }

  private static void look(ArcCanvas canvas, int zoom, int frame) {
    canvas.look(projection -> Camera.FIT);
    canvas.look(
        projection ->
            projection.zoomed(zoom, new Point2D.Double(WIDTH / 2.0 + frame, HEIGHT / 2.0)));
  }

  private static double timePreview(String name) {
    PreviewController controller = Lookup.getDefault().lookup(PreviewController.class);
    controller.getModel().getProperties().putValue(PreviewProperty.EDGE_CURVED, false);
    controller.refreshPreview();
    PreviewImage target = new PreviewImage(controller, WIDTH, HEIGHT);
    return report(name, time(PREVIEW_FRAMES, frame -> target.refresh()), "");
  }

  private static double timeWindow(String name, ArcCanvas canvas, IntConsumer change) {
    Graphics2D screen =
        new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB).createGraphics();
    double[] millis =
        time(
            WINDOW_FRAMES,
            index -> {
              Frame before = canvas.frame().orElse(null);
              change.accept(index);
              canvas.print(screen);
              if (canvas.frame().orElseThrow() == before) {
                throw new IllegalStateException("The window reused a frame, so the time is void.");
              }
            });
    Frame last = canvas.frame().orElseThrow();
    return report(
        name,
        millis,
        String.format(
            Locale.ROOT, "  %,d of %,d arcs drawn", last.arcsDrawn(), last.arcsInSight()));
  }

  /** Returns the sorted times of some frames, after a third as many to warm up. */
  private static double[] time(int frames, IntConsumer paint) {
    int warmUp = frames / 3;
    double[] millis = new double[warmUp + frames];
    for (int frame = 0; frame < millis.length; frame++) {
      long start = System.nanoTime();
      paint.accept(frame);
      millis[frame] = (System.nanoTime() - start) / 1e6;
    }
    return Arrays.stream(millis).skip(warmUp).sorted().toArray();
  }

  private static double report(String name, double[] millis, String note) {
    double median = millis[millis.length / 2];
    System.out.printf(
        Locale.ROOT,
        "  %-44s median %8.1f ms, worst %8.1f ms%s%n",
        name,
        median,
        millis[millis.length - 1],
        note);
    return median;
  }
}
