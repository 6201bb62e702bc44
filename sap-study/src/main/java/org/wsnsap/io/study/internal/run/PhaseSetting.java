package org.wsnsap.io.study.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.study.Choice;
import org.wsnsap.io.study.internal.report.SettingResult;
import org.wsnsap.io.study.internal.spec.Entry;
import org.wsnsap.io.study.internal.spec.Phase;

/**
 * A setting of a phase, and where it comes from.
 *
 * @param setting its options
 * @param taken the result of the earlier setting that it changes; null in the first phase
 * @param earlier the result with which it is compared; null in the first phase
 */
record PhaseSetting(Entry setting, @Nullable SettingResult taken, @Nullable SettingResult earlier) {
  static List<PhaseSetting> first(Phase phase) {
    return phase.settings().stream().map(setting -> new PhaseSetting(setting, null, null)).toList();
  }

  /** Returns a later phase's settings. Those that its changes make equal run once. */
  static List<PhaseSetting> next(
      Phase phase,
      List<PhaseSetting> before,
      List<SettingResult> results,
      Choice<SettingResult> choice) {
    List<SettingResult> taken =
        switch (phase.take()) {
          case FINALISTS -> choice.finalists();
          case WINNER -> List.of(choice.winner());
          case SAME ->
              before.stream().map(PhaseSetting::taken).filter(Objects::nonNull).distinct().toList();
        };
    Map<String, PhaseSetting> next = new LinkedHashMap<>();
    for (SettingResult base : taken) {
      for (Entry change : phase.settings()) {
        Entry setting = Phase.apply(base.setting(), change, choice.winner().setting());
        List<String> keys = Phase.keysFromWinner(change);
        SettingResult earlier =
            phase.take() != Phase.Take.SAME
                ? base
                : IntStream.range(0, before.size())
                    .filter(other -> base.equals(before.get(other).taken))
                    .mapToObj(results::get)
                    .filter(
                        sibling ->
                            sibling
                                .setting()
                                .describe(keys::contains)
                                .equals(setting.describe(keys::contains)))
                    .findFirst()
                    .orElse(base);
        next.putIfAbsent(setting.name(), new PhaseSetting(setting, base, earlier));
      }
    }
    return List.copyOf(next.values());
  }
}
