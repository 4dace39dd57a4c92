package org.pqlayout.distribution.probe;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.spi.CategoryBuilder;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.spi.Processor;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.preview.spi.Renderer;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.modules.ModuleInfo;
import org.openide.util.Lookup;

/** Finds each of the plugin's services through Lookup and runs it as Gephi would. */
final class PluginTour {
  private final Properties seen;
  private Workspace workspace;
  private GraphModel model;

  PluginTour(Properties seen) {
    this.seen = seen;
  }

  void take(Path graphFile) throws IOException, ReflectiveOperationException {
    for (ModuleInfo module : Lookup.getDefault().lookupAll(ModuleInfo.class)) {
      note("enabled." + module.getCodeNameBase(), module.isEnabled());
    }
    open(graphFile);
    export("before.svg");
    layOut();
    note("renderers", ours(Renderer.class).size());
    for (String picture : List.of("after.svg", "after.pdf", "after.html")) {
      export(picture);
    }
    runStatistic();
    runFilters();
    runGenerators();
    findMenuEntries();
    for (File file : new File(Probe.IMPORTS).listFiles()) {
      runImport(file.toPath());
    }
  }

  /** The import has no interface of Gephi's but its dialog, so it is called by name. */
  private void runImport(Path file) throws ReflectiveOperationException {
    Class<?> type =
        service(ClassLoader.class).loadClass("org.pqlayout.importer.internal.FileImport");
    Object read;
    try {
      read = type.getMethod("read", Path.class, Map.class).invoke(null, file, Map.of());
    } catch (InvocationTargetException refusal) {
      note("import." + file.getFileName(), refusal.getCause());
      return;
    }
    type.getMethod("open").invoke(read);
    model = service(GraphController.class).getGraphModel();
    note("import." + file.getFileName(), edges().map(Edge::getWeight).toList());
    note("import.labels." + file.getFileName(), edges().map(Edge::getLabel).toList());
    Statistics statistic = ours(StatisticsBuilder.class).get(0).getStatistics();
    statistic.execute(model);
    note("import.report." + file.getFileName(), statistic.getReport());
  }

  private void open(Path file) throws IOException {
    ProjectController projects = service(ProjectController.class);
    projects.newProject();
    ImportController importer = service(ImportController.class);
    importer.process(
        importer.importFile(file.toFile()),
        service(Processor.class),
        projects.getCurrentWorkspace());
    workspace = projects.getCurrentWorkspace();
    model = service(GraphController.class).getGraphModel(workspace);
  }

  private void layOut() {
    for (LayoutBuilder builder : ours(LayoutBuilder.class)) {
      Layout layout = builder.buildLayout();
      layout.setGraphModel(model);
      layout.resetPropertiesValues();
      layout.initAlgo();
      while (layout.canAlgo()) {
        layout.goAlgo();
      }
      layout.endAlgo();
      note("layout.name", builder.getName());
      note("layout.hasIcon", builder.getUI().getIcon() != null);
      note("layout.settings", layout.getProperties().length);
      note(
          "layout.columns",
          Stream.of(model.getGraph().getNodes().toArray())
              .map(node -> node.x())
              .distinct()
              .count());
      note(
          "layout.height",
          Math.round(
              Stream.of(model.getGraph().getNodes().toArray())
                  .mapToDouble(node -> Math.abs(node.y()))
                  .max()
                  .orElseThrow()));
      note("layout.pages", edges().map(edge -> edge.getAttribute("pq_page")).distinct().count());
      note(
          "layout.firstPage",
          edges().filter(edge -> edge.getAttribute("pq_page").equals(1)).count());
      note(
          "layout.inversion",
          edges().filter(edge -> Boolean.TRUE.equals(edge.getAttribute("pq_inversion"))).count());
    }
  }

  private void export(String fileName) throws IOException {
    service(ExportController.class).exportFile(new File(fileName).getAbsoluteFile(), workspace);
  }

  private void runStatistic() {
    for (StatisticsBuilder builder : ours(StatisticsBuilder.class)) {
      Statistics statistic = builder.getStatistics();
      statistic.execute(model);
      note("statistic.name", builder.getName());
      note("statistic.report", statistic.getReport());
      note(
          "statistic.listed",
          ours(StatisticsUI.class).stream()
              .anyMatch(ui -> ui.getStatisticsClass() == builder.getStatisticsClass()));
    }
  }

  private void runFilters() {
    List<FilterBuilder> builders = new ArrayList<>(ours(FilterBuilder.class));
    for (CategoryBuilder category : ours(CategoryBuilder.class)) {
      builders.addAll(List.of(category.getBuilders(workspace)));
    }
    FilterController filters = service(FilterController.class);
    for (FilterBuilder builder : builders) {
      GraphView view = filters.filter(filters.createQuery(builder));
      note("filter." + builder.getName(), model.getGraph(view).getEdgeCount());
    }
  }

  private void runGenerators() {
    for (Generator generator : ours(Generator.class)) {
      Container container = service(Container.Factory.class).newContainer();
      generator.generate(container.getLoader());
      note("generator." + generator.getName(), container.getUnloader().getEdgeCount());
    }
  }

  /** A window cannot open without a display, so only its registration is looked at. */
  private void findMenuEntries() {
    for (String name : List.of("Window", "File")) {
      FileObject menu = FileUtil.getConfigFile("Menu/" + name);
      note(
          name.toLowerCase(Locale.ROOT) + "Menu",
          menu == null ? "" : Stream.of(menu.getChildren()).map(FileObject::getName).toList());
    }
  }

  private Stream<Edge> edges() {
    return Stream.of(model.getGraph().getEdges().toArray());
  }

  private void note(String key, Object value) {
    seen.setProperty(key, String.valueOf(value));
  }

  private static <T> T service(Class<T> type) {
    return Lookup.getDefault().lookup(type);
  }

  private static <T> List<T> ours(Class<T> type) {
    return Lookup.getDefault().lookupAll(type).stream()
        .filter(service -> service.getClass().getName().startsWith("org.pqlayout."))
        .map(type::cast)
        .toList();
  }
}
