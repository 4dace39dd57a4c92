package org.pqlayout.bridge.internal;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.logging.Logger;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Table;
import org.pqlayout.bridge.ResultColumns;

/**
 * The locks and monitors that graphstore takes when a result is written. Its API hides most, and
 * can try none, so they are read from its fields, which are the same from 0.6.14 to 0.8.6. A field
 * that a later version lacks is logged, and its lock is left to graphstore.
 */
final class StoreLocks {
  /** Monitors, which setting any cell takes once a view of its table has an index. */
  final Object nodeViewIndexes;

  final Object edgeViewIndexes;

  /** The graph's write lock, both tables, the time index and the spatial index. */
  final List<Lock> general = new ArrayList<>();

  private final Graph graph;

  StoreLocks(Graph graph) {
    this.graph = graph;
    nodeViewIndexes = viewIndexes(graph.getModel().getNodeTable());
    edgeViewIndexes = viewIndexes(graph.getModel().getEdgeTable());
    add(general, follow(graph, "lock.readWriteLock"));
    add(general, follow(graph, "nodeTable.store.lock.lock"));
    add(general, follow(graph, "edgeTable.store.lock.lock"));
    add(general, follow(graph, "timeStore.lock.lock"));
    add(general, follow(graph, "spatialIndex.nodesTree.lock.readWriteLock"));
  }

  /**
   * Returns the locks of the indexes on our columns, which have some only if an import made them.
   * The caller holds the tables, so that no index comes or goes.
   */
  List<Lock> ofResultIndexes() {
    List<Lock> locks = new ArrayList<>();
    addIndexes(locks, graph.getModel().getNodeTable(), ResultColumns.ORDER);
    for (String id : List.of(ResultColumns.PAGE, ResultColumns.INVERSION, ResultColumns.LEFT_OUT)) {
      addIndexes(locks, graph.getModel().getEdgeTable(), id);
    }
    return locks;
  }

  private static void addIndexes(List<Lock> locks, Table table, String id) {
    Column column = table.getColumn(id);
    if (column == null || !column.isIndexed()) {
      return;
    }
    List<Object> indexes = new ArrayList<>(viewIndexes(table).values());
    indexes.add(follow(table, "store.indexStore.mainIndex"));
    for (Object index : indexes) {
      Object columns = follow(index, "columns");
      if (columns instanceof Object[]) {
        add(locks, follow(((Object[]) columns)[column.getIndex()], "lock.lock"));
      }
    }
  }

  private static Map<?, ?> viewIndexes(Table table) {
    Object indexes = follow(table, "store.indexStore.viewIndexes");
    return indexes instanceof Map ? (Map<?, ?>) indexes : new HashMap<>();
  }

  private static void add(List<Lock> locks, Object found) {
    if (found instanceof ReadWriteLock) {
      locks.add(((ReadWriteLock) found).writeLock());
    } else if (found instanceof Lock) {
      locks.add((Lock) found);
    }
  }

  /** Returns what a path of fields leads to, or null if the graph is set up without that part. */
  private static Object follow(Object start, String path) {
    Object part = start;
    for (String name : path.split("\\.")) {
      part = part == null ? null : field(part, name);
    }
    return part;
  }

  private static Object field(Object owner, String name) {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name) && field.trySetAccessible()) {
          try {
            return field.get(owner);
          } catch (IllegalAccessException impossible) {
            throw new AssertionError(impossible);
          }
        }
      }
    }
    Logger.getLogger(StoreLocks.class.getName())
        .info(() -> "No lock can be taken through " + owner.getClass().getName() + "." + name);
    return null;
  }
}
