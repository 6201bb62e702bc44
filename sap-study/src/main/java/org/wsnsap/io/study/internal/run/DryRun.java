package org.wsnsap.io.study.internal.run;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsnsap.io.InputException;
import org.wsnsap.io.study.internal.spec.Entry;
import org.wsnsap.io.study.internal.spec.Phase;
import org.wsnsap.io.study.internal.spec.Spec;
import org.wsnsap.options.internal.DataAdvice;
import org.wsnsap.options.internal.Goal;
import org.wsnsap.options.internal.GoalAdvice;
import org.wsnsap.options.internal.LifetimeRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.SharedPositions;

/** Builds a study's solvers without running them, so that a wrong value is found at the start. */
final class DryRun {
  private static final Pattern FLAG = Pattern.compile("(?<![\\w/])--[a-z-]++");

  private final Spec spec;
  private final JobRunner runner;
  private final Set<Goal> goals = new LinkedHashSet<>();
  private final Set<String> lifetimeWarnings = new LinkedHashSet<>();
  private final Set<Entry> withLeach = new HashSet<>();
  private boolean lifetimeMayUsePlugin;

  private DryRun(Spec spec, JobRunner runner) {
    this.spec = spec;
    this.runner = runner;
  }

  static void check(Spec spec, JobRunner runner, Consumer<String> warnings) {
    DryRun dryRun = new DryRun(spec, runner);
    Set<String> found = new LinkedHashSet<>();
    for (Entry instance : spec.instances()) {
      found.addAll(dryRun.withLineInErrors(instance, () -> runner.load(instance)));
    }
    dryRun.phases();
    dryRun.refuseWhatNoRunUses();
    found.addAll(dryRun.lifetimeWarnings);
    for (Goal goal : dryRun.goals) {
      found.addAll(DataAdvice.notes(goal));
      found.addAll(DataAdvice.warnings(goal.problem().field()));
      SharedPositions.warning(goal.problem()).ifPresent(found::add);
      found.addAll(GoalAdvice.forSearch(goal));
    }
    found.forEach(warnings);
    if (spec.phases().stream().anyMatch(DryRun::mixesObjectives)) {
      warnings.accept(
          "the settings differ in weights or objective, so their F cannot be compared: give those keys to the instances");
    }
  }

  private static boolean mixesObjectives(Phase phase) {
    Set<String> keys = Set.of(Option.WEIGHTS.key(), Option.MINIMISE.key(), Option.OBJECTIVE.key());
    return phase.settings().stream()
            .map(setting -> setting.describe(keys::contains))
            .distinct()
            .count()
        > 1;
  }

  /** Winners are not known yet, so each later phase is tried on every kind that might win. */
  private void phases() {
    List<Entry> settings = spec.phases().get(0).settings();
    settings.forEach(this::setting);
    List<Entry> taken = List.of();
    for (Phase phase : spec.phases().subList(1, spec.phases().size())) {
      List<Entry> winners = kinds(settings);
      taken = phase.take() == Phase.Take.SAME ? taken : winners;
      settings = new ArrayList<>();
      for (Entry change : phase.settings()) {
        for (Entry base : taken) {
          for (Entry winner : winners) {
            settings.add(withLineInErrors(change, () -> Phase.apply(base, change, winner)));
          }
        }
      }
      settings.forEach(this::setting);
    }
  }

  private static List<Entry> kinds(List<Entry> settings) {
    Map<String, Entry> kinds = new LinkedHashMap<>();
    settings.forEach(
        setting ->
            kinds.putIfAbsent(
                setting.values().keySet() + setting.describe("algorithm"::equals), setting));
    return List.copyOf(kinds.values());
  }

  private void setting(Entry setting) {
    for (Entry instance : spec.instances()) {
      withLineInErrors(
          setting,
          () -> {
            for (String key : setting.values().keySet()) {
              checkArgument(
                  !instance.values().containsKey(key),
                  "%s is set here and by the instance on line %s",
                  key,
                  instance.line());
            }
            Entry run = instance.overlaidWith(setting);
            if (run.isLifetime()) {
              return lifetime(instance, setting);
            }
            goals.add(runner.goal(run));
            return runner.solver(run);
          });
    }
  }

  private LifetimeRequest lifetime(Entry instance, Entry setting) {
    Entry run = instance.overlaidWith(setting);
    LifetimeRequest request = runner.lifetime(run, 0);
    lifetimeMayUsePlugin |= run.has(Option.AT_MOST) || run.has(Option.AT_LEAST);
    if (JobRunner.runsLeach(run)) {
      withLeach.add(instance);
    } else {
      checkArgument(
          !setting.has(Option.HEAD_SHARE),
          "headShare is a setting of leach, not of %s",
          request.algorithm());
    }
    // The direct baseline takes no time without its bound, and refuses batteries as any run would.
    request.lifetime().cancelWhen(() -> true).direct();
    Stream.concat(request.notes().stream(), request.warnings().stream())
        .map(DryRun::withKeys)
        .forEach(lifetimeWarnings::add);
    return request;
  }

  private void refuseWhatNoRunUses() {
    for (Entry instance : spec.instances()) {
      if (instance.has(Option.HEAD_SHARE) && !withLeach.contains(instance)) {
        throw new InputException(
            at(instance) + "headShare is a setting of leach, which no setting runs");
      }
    }
    if (!spec.plugins().isEmpty()
        && !lifetimeMayUsePlugin
        && spec.instances().stream().allMatch(Entry::isLifetime)) {
      throw new InputException(
          spec.file()
              + ": plugin does not apply to a lifetime, and every instance has a baseStation");
    }
  }

  private <T> T withLineInErrors(Entry entry, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(at(entry) + withKeys(String.valueOf(e.getMessage())), e);
    }
  }

  private String at(Entry entry) {
    return spec.file() + ", line " + entry.line() + ": ";
  }

  /** Returns a message with a spec's keys in place of flags. */
  private static String withKeys(String message) {
    return FLAG.matcher(message).replaceAll(flag -> Matcher.quoteReplacement(keyOf(flag.group())));
  }

  private static String keyOf(String flag) {
    return Stream.of(Option.values())
        .filter(option -> option.flag().equals(flag))
        .map(Option::key)
        .findFirst()
        .orElse(flag);
  }
}
