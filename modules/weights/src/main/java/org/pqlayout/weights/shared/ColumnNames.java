package org.pqlayout.weights.shared;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the name of a column says about its numbers: an amount, or a mere code. */
public final class ColumnNames {
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");
  private static final Set<String> AMOUNTS =
      setOf(
          "weight weights value values priority strength count counts cost costs amount score rating"
              + " distance dist len length km miles duration time hours minutes seconds days years freq"
              + " frequency capacity flow volume price quantity qty total sum rank similarity"
              + " correlation probability trips passengers goals points timestamp year age gewicht"
              + " poids peso");
  private static final Set<String> CODES =
      setOf(
          "id ids eid fid uid uuid suid objectid edgeid rowid key idx no nr code zip row rowname"
              + " rownames type kind class category group layer cluster community");
  private static final Set<String> COORDINATES = setOf("lat latitude lon lng longitude");

  private static final Set<String> PRIORITIES =
      setOf(
          "priority priorities prio urgency importance severity priorität prioritaet priorité priorite prioridad prioridade priorità prioriteit");
  private static final Set<String> JOBS =
      setOf(
          "task tasks taskname job jobs jobname activity activities shift talk session event booking meeting course lesson exam"
              + " summary subject phase project milestone operation process work aufgabe vorgang vorgangsname tâche tache tarea actividad tarefa");
  private static final Set<String> TITLES =
      setOf("name title label description nom nombre nome titel");

  private ColumnNames() {}

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" "));
  }

  /** Splits a name such as "fromNode_2" into its words, in lower case. */
  public static List<String> words(String name) {
    return WORD_BREAK
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .collect(Collectors.toList());
  }

  /** Tells whether numbers under this name measure something, and so are no ids. */
  public static boolean isAmount(String name) {
    return WeightNames.isObvious(name)
        || !isCode(name) && words(name).stream().anyMatch(AMOUNTS::contains);
  }

  /** Tells whether numbers under this name only tell things apart, and so are no weights. */
  public static boolean isCode(String name) {
    List<String> words = words(name);
    words.removeIf(word -> Character.isDigit(word.charAt(0)));
    // The index of a row is a code, but Jaccard's is an amount.
    return String.join("", words).matches("(edge|link|row|source|target)?index")
        || !words.isEmpty()
            && (CODES.contains(words.get(words.size() - 1)) || words.get(0).matches("id|unnamed"));
  }

  /** Tells whether numbers under this name say where something lies. */
  public static boolean isCoordinate(String name) {
    return words(name).stream().anyMatch(COORDINATES::contains);
  }

  /** Tells whether a column of this name says how urgent something is. */
  public static boolean isPriority(String name) {
    return !name.startsWith("pq_") && words(name).stream().anyMatch(PRIORITIES::contains);
  }

  /** Tells whether a column of this name shows that the rows are jobs. */
  public static boolean isAboutJobs(String name) {
    List<String> words = words(name);
    words.removeIf(word -> TITLES.contains(word) || word.matches("id|no|nr|number"));
    return words.size() == 1 && JOBS.contains(words.get(0));
  }

  /** Tells whether a column of this name holds what the rows are called, be they jobs or not. */
  public static boolean isTitle(String name) {
    return TITLES.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Ranks a column as the names of jobs: the lower, the more likely. */
  static int rankAsJobNames(String name) {
    if (isCode(name)) {
      return 3;
    }
    if (!isAboutJobs(name) && !isTitle(name)) {
      return 2;
    }
    return name.matches("(?i).*(description|phase|project|milestone|course).*") ? 1 : 0;
  }
}
