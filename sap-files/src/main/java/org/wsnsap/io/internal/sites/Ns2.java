package org.wsnsap.io.internal.sites;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsnsap.io.internal.field.MemoryBudget;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Lines;

/** Reads where the nodes of an ns-2 scenario start. The script is not run. */
final class Ns2 {
  private static final Pattern SIGN =
      Pattern.compile("(?m)^[ \t]*+\\$\\S++[ \t]++set[ \t]++[XY]_[ \t]");
  private static final Pattern SETTING =
      Pattern.compile("\\$(\\S++)\\s++set\\s++([XYZ])_\\s++(.++)");
  private static final Pattern ANY_SETTING = Pattern.compile("\\sset\\s++[XYZ]_\\s");
  private static final Pattern MOTION =
      Pattern.compile("\\$\\S++\\s++at\\s.*(?:setdest|set\\s++[XYZ]_)");
  private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d++)\\)?");

  private record Node(int line, Map<String, String> values) {}

  private final Sites sites;
  private final MemoryBudget budget;
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  private Ns2(Sites sites) {
    this.sites = sites;
    this.budget = new MemoryBudget(sites.file());
  }

  static boolean recognises(String start) {
    return SIGN.matcher(start).find();
  }

  static void read(Sites sites) {
    Ns2 scenario = new Ns2(sites);
    try (Lines lines = sites.file().lines()) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        for (String command : line.text().split(";", -1)) {
          if (command.strip().startsWith("#")) {
            break;
          }
          scenario.readCommand(line.number(), command.strip());
        }
      }
    }
    scenario.name();
    Records.read(
        sites,
        "ns-2 nodes",
        List.of("x", "y", "z"),
        action -> scenario.nodes.values().forEach(node -> action.accept(node.line, node.values)));
  }

  private void readCommand(int line, String command) {
    Matcher setting = SETTING.matcher(command);
    if (setting.matches() && !setting.group(1).contains("$")) {
      budget.reserve(line, 2L * command.length());
      Node node = nodes.computeIfAbsent(setting.group(1), name -> newNode(line));
      node.values.put(
          setting.group(2).toLowerCase(Locale.ROOT), setting.group(3).replace("\"", ""));
    } else if (MOTION.matcher(command).lookingAt()) {
      sites.warnings().add(line, "this movement is not used: the sites are where the nodes start");
    } else if (ANY_SETTING.matcher(command).find()) {
      throw sites
          .file()
          .error(
              line,
              "the script computes this position, and it is not run: list each node's X_ and Y_");
    }
  }

  private Node newNode(int line) {
    budget.reserveSite(line);
    return new Node(line, new HashMap<>(Map.of("z", "0")));
  }

  /** Nodes go by their numbers if nothing else tells their variables apart. */
  private void name() {
    boolean numbered =
        nodes.keySet().stream().allMatch(NUMBERED.asMatchPredicate())
            && nodes.keySet().stream()
                    .map(n -> NUMBERED.matcher(n).replaceFirst("$1"))
                    .distinct()
                    .count()
                == 1;
    nodes.forEach(
        (name, node) ->
            node.values.put("id", numbered ? NUMBERED.matcher(name).replaceFirst("$2") : name));
  }
}
