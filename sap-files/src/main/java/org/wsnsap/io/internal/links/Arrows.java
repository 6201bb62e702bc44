package org.wsnsap.io.internal.links;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;

/** Reads links that are drawn, one a line: {@code a -> b}, {@code a -- b} and the like. */
final class Arrows {
  private static final String ID = "(\"[^\"]++\"|[^\\s,;|\"<>\\[\\]{}]+?)";
  private static final String HEADED = "<?[-=–—]{1,3}>|<[-=]{1,3}|[→←↔⇒⇔⟶⟷]";
  private static final String ARROW =
      "(?:" + HEADED + "|--|[–—]|(?<=\\s)-(?=\\s)|(?<=^\\d{1,9})-(?=\\d++$))";
  private static final Pattern LINK =
      Pattern.compile(ID + "[\\s,;]*+" + ARROW + "[\\s,;]*+" + ID + "\\s*+[;,]?");
  private static final Pattern ANY_ARROW = Pattern.compile(HEADED + "|\\s--\\s");
  private static final Pattern LONE = Pattern.compile(ID + ";?");

  /** Longer lines hold no two ids, and would be slow to match. */
  private static final int MAX_LENGTH = 2100;

  private Arrows() {}

  /** An id may hold a dash, so a dash is an arrow only where most lines are drawn with one. */
  static boolean recognises(List<String> head) {
    long drawn = head.stream().filter(text -> isLink(LINK.matcher(text), text)).count();
    long pointed = head.stream().filter(ANY_ARROW.asPredicate()).count();
    long lone =
        head.stream()
            .filter(text -> LONE.matcher(text).matches() && !isLink(LINK.matcher(text), text))
            .count();
    return 2 * Math.max(drawn, pointed) > head.size() - lone;
  }

  private static boolean isLink(Matcher link, String text) {
    return text.length() <= MAX_LENGTH
        && link.matches()
        && !ANY_ARROW.matcher(link.group(2)).find()
        && !link.group(2).contains("--");
  }

  static String read(Graph graph) {
    DataLines.forEach(graph, line -> add(line.number(), line.text(), graph));
    return "drawn as arrows";
  }

  private static void add(int line, String text, Graph graph) {
    Matcher link = LINK.matcher(text);
    Matcher lone = LONE.matcher(text);
    if (isLink(link, text)) {
      int from = graph.node(DataLines.unquote(link.group(1)), line);
      graph.link(line, from, graph.node(DataLines.unquote(link.group(2)), line), "");
    } else if (lone.matches() && !ANY_ARROW.matcher(text).find() && !text.matches(".*--.*|.*-")) {
      graph.node(DataLines.unquote(lone.group(1)), line);
    } else {
      throw graph
          .file()
          .error(
              line,
              "a list of arrows has one link a line, as in a -> b, with quotes around an id that holds a space, not "
                  + Phrases.quote(text));
    }
  }
}
