package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  private static final String LAUNCHER = "  bin/sap ";

  @TempDir Path folder;

  static List<String> commands() {
    return Run.of("--help")
        .out()
        .lines()
        .dropWhile(line -> !line.startsWith("Commands"))
        .filter(line -> line.matches("  \\w+ .*"))
        .map(line -> line.strip().split(" ")[0])
        .toList();
  }

  /** Returns the lines between the first and the next empty one. */
  private static List<String> examples(String command) {
    List<String> lines = Run.of(command + " --help").out().lines().toList();
    assertThat(lines.get(0)).startsWith("Example").contains("root directory");
    return lines.stream().skip(1).takeWhile(line -> !line.isEmpty()).toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  @Tag("slow")
  void aCommandsHelpStartsWithExamplesThatWork(String command) {
    assertThat(examples(command))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              assertThat(line).startsWith(LAUNCHER + command);
              Run run = Run.of("", arguments(line));
              assertThat(run.status()).as(run.err()).isZero();
              assertThat(run.err()).doesNotContain("warning");
            });
  }

  @Test
  void theFirstExampleOfAllIsThatOfSolve() {
    assertThat(examples("")).containsExactly(examples("solve").get(0));
  }

  /** Reads from the project's root, writes to a temporary folder, and leaves nothing to chance. */
  private Object[] arguments(String line) {
    List<String> words = new ArrayList<>();
    String flag = "";
    for (String word : line.substring(LAUNCHER.length()).split(" ", -1)) {
      if (flag.equals("--out")) {
        words.add(folder.resolve(word).toString());
      } else if (flag.equals("--time-limit")) {
        words.add("1e-9");
      } else if (word.startsWith("@")) {
        words.add("@" + folder.resolve(word.substring(1)));
      } else {
        words.add(word.contains("/") ? "../" + word : word);
      }
      flag = word;
    }
    if (List.of("solve", "tradeoff", "lifetime").contains(words.get(0))) {
      words.add("--seed=1");
    }
    return words.toArray();
  }
}
