package org.wsnsap.io.study.internal.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.evolution.study.Choice;
import org.wsnsap.evolution.study.Study;
import org.wsnsap.io.internal.output.PlanSchema;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;

/**
 * A study as its file describes it. Its keys are known ones; its values are checked when they meet
 * their fields.
 *
 * @param file where it was read from
 * @param title the report's heading
 * @param runs the repeats of each setting on each instance
 * @param seed the study's seed
 * @param plugins the jars, as the spec wrote them
 * @param instances what to solve
 * @param phases one or more
 */
public record Spec(
    Path file,
    String title,
    int runs,
    long seed,
    List<String> plugins,
    List<Entry> instances,
    List<Phase> phases) {
  private static final int FORMAT = 1;
  private static final int PAPERS_RUNS = 30;
  private static final List<String> KEYS =
      List.of("format", "title", "runs", "seed", "plugin", "instances", "settings", "phases");

  /** Reads a spec, and refuses one whose form is wrong. */
  public static Spec read(Path file) {
    JsonValue root = JsonValue.read(TextFile.open(file));
    root.get("format")
        .filter(format -> !PlanSchema.isFormat(format.scalar("format"), FORMAT))
        .ifPresent(
            format -> {
              throw format.error(
                  "this version reads specs of format "
                      + FORMAT
                      + ", not "
                      + Phrases.quote(format.text()));
            });
    root.object("a spec", KEYS);
    Entries entries = new Entries();
    entries.notePlugins(root);
    List<Entry> instances = entries.instances(root.require("instances"));
    List<Phase> phases = phases(root, entries);
    if (phases.size() > 1 && instances.size() > 1) {
      throw root.require("instances")
          .error("a study in phases chooses its winners on one instance, not " + instances.size());
    }
    Spec spec =
        new Spec(
            file,
            root.get("title").map(title -> title.scalar("title")).orElse("Study"),
            root.get("runs")
                .map(runs -> (int) runs.whole("runs", 1, Study.MAX_RUNS))
                .orElse(PAPERS_RUNS),
            root.get("seed")
                .map(seed -> seed.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(1L),
            entries.plugins(),
            instances,
            phases);
    for (int phase = 0; phase < phases.size(); phase++) {
      long settings =
          (long) phases.get(phase).settings().size() * (phase == 0 ? 1 : Choice.FINALISTS);
      if ((double) settings * instances.size() * spec.runs > Study.MAX_RUNS) {
        throw root.file().error("a phase may have at most " + Study.MAX_RUNS + " runs");
      }
    }
    return spec;
  }

  private static List<Phase> phases(JsonValue root, Entries entries) {
    if (root.get("phases").isEmpty()) {
      return List.of(
          new Phase("", Phase.Take.FINALISTS, entries.settings(root.require("settings"))));
    } else if (root.get("settings").isPresent()) {
      throw root.require("settings")
          .error("give either settings or phases, each with its own settings");
    }
    List<Phase> phases = new ArrayList<>();
    for (JsonValue phase : root.require("phases").each("phases")) {
      phase.object("a phase", List.of("name", "take", "settings"));
      phases.add(
          new Phase(
              phase
                  .get("name")
                  .map(name -> name.scalar("name"))
                  .orElse("Phase " + (phases.size() + 1)),
              phase.get("take").map(take -> take(take, phases.size())).orElse(Phase.Take.FINALISTS),
              entries.settings(phase.require("settings"))));
    }
    return List.copyOf(phases);
  }

  private static Phase.Take take(JsonValue node, int phasesBefore) {
    Phase.Take take =
        switch (node.scalar("take")) {
          case "finalists" -> Phase.Take.FINALISTS;
          case "winner" -> Phase.Take.WINNER;
          case "same" -> Phase.Take.SAME;
          default ->
              throw node.error(
                  "take must be finalists, winner or same, not " + Phrases.quote(node.text()));
        };
    if (phasesBefore < (take == Phase.Take.SAME ? 2 : 1)) {
      throw node.error("there is nothing for this phase to take yet");
    }
    return take;
  }

  /** Returns where each file that the spec names lies, by the name that the spec gives it. */
  public Map<String, Path> files() {
    Map<String, Path> files = new TreeMap<>();
    Stream<Entry> entries =
        Stream.concat(
            instances.stream(), phases.stream().flatMap(phase -> phase.settings().stream()));
    Stream.concat(Stream.of(pluginRequest(plugins)), entries.map(Spec::withoutWinners))
        .forEach(
            request -> {
              for (Option option : request.options()) {
                request
                    .files(option)
                    .forEach(path -> files.put(nameOf(path), file.resolveSibling(path)));
              }
            });
    return files;
  }

  /** Returns the key in {@link #files()} of a path from the spec, the same on every platform. */
  public static String nameOf(Path written) {
    return written.toString().replace(File.separatorChar, '/');
  }

  /** Returns the request that names some jars. */
  public static Request pluginRequest(List<String> jars) {
    Request request = Request.empty();
    for (String jar : jars) {
      request = request.with(Option.PLUGIN, jar);
    }
    return request;
  }

  private static Request withoutWinners(Entry entry) {
    Request request = entry.request();
    for (String key : Phase.keysFromWinner(entry)) {
      request = request.without(Option.ofKey(key).orElseThrow());
    }
    return request;
  }

  /** Returns a hash of all that decides the results. Saved studies depend on its form. */
  public String fingerprint() {
    StringJoiner lines = new StringJoiner("\n").add("runs " + runs).add("seed " + seed);
    instances.forEach(instance -> lines.add("instance " + instance.describe(key -> true)));
    for (Phase phase : phases) {
      lines.add("phase " + phase.take());
      phase.settings().forEach(setting -> lines.add("setting " + setting.describe(key -> true)));
    }
    return Hashing.sha256().hashString(lines.toString(), UTF_8).toString();
  }
}
