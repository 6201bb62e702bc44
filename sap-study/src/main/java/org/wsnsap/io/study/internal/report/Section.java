package org.wsnsap.io.study.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.evolution.study.Choice;
import org.wsnsap.evolution.study.Comparison;
import org.wsnsap.io.study.internal.spec.Entry;

/**
 * What one phase shows on one instance. A setting is known by its place among the cells.
 *
 * @param phase from 1
 * @param name the phase's name; may be empty
 * @param instance the instance's name
 * @param cells one for each setting
 * @param choice the paper's rule among the settings with a feasible run, if any has one
 * @param tests one family, for Holm's correction
 * @param curves those of the best medians
 */
public record Section(
    int phase,
    String name,
    String instance,
    List<SettingResult> cells,
    Optional<Choice<Integer>> choice,
    List<Section.Test> tests,
    List<ConvergenceCurve> curves) {
  /** The most curves that one plot keeps apart. */
  public static final int CURVES = 6;

  /**
   * A test between two settings.
   *
   * @param first one's place
   * @param second the other's
   * @param comparison the test
   * @param holm its p-value after Holm's correction
   */
  public record Test(int first, int second, Comparison comparison, double holm) {}

  /** Returns whether F is minus the rounds of a lifetime. */
  boolean isLifetime() {
    return Entry.namesLifetime(instance);
  }

  /** Returns false if a setting without figures may be the best: none is then marked or chosen. */
  public boolean isRanked() {
    return cells.stream().allMatch(cell -> cell.uncounted() == 0);
  }

  /** Returns the chosen setting's result. */
  public Optional<SettingResult> winner() {
    return choice.filter(made -> isRanked()).map(made -> cells.get(made.winner()));
  }

  /** Returns "winner", "finalist" or nothing. */
  String standing(int setting) {
    return choice
        .filter(made -> isRanked())
        .map(
            made ->
                made.winner() == setting
                    ? "winner"
                    : made.finalists().contains(setting) ? "finalist" : "")
        .orElse("");
  }

  /**
   * Returns a setting's mark for readers. Among five settings or fewer the paper's rule is blind to
   * medians, so its pick is not called a winner.
   */
  String mark(int setting) {
    if (isLifetime()) {
      return isRanked() && hasBestMedian(setting) ? "best median" : "";
    }
    String byRule = standing(setting);
    if (!hasFinal()) {
      byRule = choice.filter(made -> made.winner() == setting).isPresent() ? "least IQR" : "";
    }
    return Stream.of(hasBestMedian(setting) ? "best median" : "", byRule)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Returns a caution if the paper's rule passes over a better median. */
  Optional<String> caution() {
    return choice
        .filter(made -> !hasBestMedian(made.winner()))
        .map(
            made ->
                (tag(made.ranking().get(0)) + " has the best median. The paper's rule picks ")
                    + (tag(made.winner()) + ", whose median is worse, ")
                    + (hasFinal()
                        ? "since it has the least IQR of the five finalists."
                        : "since among five settings or fewer it takes the least IQR whatever the median."));
  }

  private boolean hasFinal() {
    return choice.filter(made -> made.ranking().size() > Choice.FINALISTS).isPresent();
  }

  private boolean hasBestMedian(int setting) {
    return choice
        .filter(made -> cells.get(setting).tiesOnMedian(cells.get(made.ranking().get(0))))
        .isPresent();
  }

  /** Returns the short name of a setting in tables and plots. */
  static String tag(int setting) {
    return "S" + (setting + 1);
  }

  String heading() {
    return name.isEmpty() ? instance : name + ": " + instance;
  }

  /** Returns the keys in which the settings differ. */
  List<String> varyingKeys() {
    return cells.stream()
        .flatMap(cell -> cell.setting().values().keySet().stream())
        .distinct()
        .sorted()
        .filter(
            key ->
                cells.stream().map(cell -> cell.setting().describe(key::equals)).distinct().count()
                    > 1)
        .toList();
  }

  /** Returns the options that all the settings share. */
  String common() {
    List<String> varying = varyingKeys();
    return cells.get(0).setting().describe(key -> !varying.contains(key));
  }

  /** Returns a remark on the runs that failed, if any did. */
  Optional<String> failures() {
    if (!isRanked()) {
      return Optional.of(
          IntStream.range(0, cells.size())
                  .filter(setting -> cells.get(setting).failed() > 0)
                  .mapToObj(setting -> tag(setting) + ": " + cells.get(setting).error() + ". ")
                  .limit(CURVES)
                  .collect(Collectors.joining())
              + "A setting with an endless or cut-short run has no figures and no tests. It may be the best, so none is marked.");
    }
    return cells.stream()
        .filter(cell -> cell.failed() > 0)
        .findFirst()
        .map(
            first ->
                Phrases.count(cells.stream().mapToInt(SettingResult::failed).sum(), "run")
                    + " failed, the first with "
                    + first.error());
  }
}
