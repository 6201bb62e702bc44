package org.wsnsap.cli;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.ScheduleWriter;
import org.wsnsap.io.internal.output.ComparedSchedule;
import org.wsnsap.io.internal.output.ScheduleJson;
import org.wsnsap.io.internal.output.ScheduleSummary;
import org.wsnsap.lifetime.Comparison;
import org.wsnsap.lifetime.Lifetime;
import org.wsnsap.lifetime.NoFeasiblePlanException;
import org.wsnsap.lifetime.Progress;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.options.internal.FieldRequest;
import org.wsnsap.options.internal.LifetimeRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;
import org.wsnsap.options.internal.SharedPositions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sap lifetime}. */
@Command(
    name = "lifetime",
    headerHeading = Sap.EXAMPLE,
    header = {
      "  bin/sap lifetime --sites samples/orchard.csv --range 60 --base-station 0,0 --time-limit 10s"
    },
    synopsisHeading = "%nUsage: ",
    customSynopsis = "sap lifetime FIELD [GOAL] RADIO [SEARCH] [--out FILE]... [--json]",
    descriptionHeading = "%n",
    description = {
      "Finds how the heads should take turns so that the batteries last longest.",
      "",
      Sap.WORDS,
      "",
      "In a round, each member sends one packet to its head, and each head one to the base station.",
      "A schedule is a list of plans, each used for some rounds. It is shown beside three simpler ways:",
      "leach, the LEACH protocol, which elects heads at random; static, which keeps one plan; and",
      "direct, in which every site sends to the base station.",
      "",
      "Every site is served unless --min-coverage is given. Distances must be in metres.",
      "With no limit the search ends by itself. Ctrl-C prints and saves the best schedule so far."
    },
    optionListHeading = "%n")
final class LifetimeCommand extends FieldCommand {
  private static final Set<Option> SEARCH =
      EnumSet.of(Option.ALGORITHM, Option.SEED, Option.THREADS, Option.TIME_LIMIT);

  @Mixin private Outputs outputs;

  LifetimeCommand(Console console) {
    super(console);
  }

  @Override
  boolean takes(Option option) {
    return option.group() == Option.Group.LIFETIME || SEARCH.contains(option);
  }

  @Override
  boolean refuses(Option option) {
    return LifetimeRequest.refuses(option);
  }

  @Override
  int run(Request request, ClassLoader loader) throws IOException {
    LifetimeRequest.check(request);
    LoadedField loaded = FieldRequest.load(request);
    LifetimeRequest asked = LifetimeRequest.of(request, loaded, loader);
    outputs.check(request, ScheduleWriter::check);
    console.say("read " + loaded.description());
    asked.notes().forEach(console::say);
    loaded.warnings().forEach(console::warn);
    asked.warnings().forEach(console::warn);
    if (asked.keepsConstraints()) {
      SharedPositions.warning(asked.problem()).ifPresent(console::warn);
    }

    BooleanSupplier cancelled = console.interruption().defer();
    try {
      if (asked.algorithm().equals("schedule")) {
        Comparison all = compare(asked.lifetime().cancelWhen(cancelled), asked.headShare());
        deliver(request, ComparedSchedule.of(all), ScheduleWriter.of(all));
      } else {
        Schedule one =
            ProgressLine.during(
                console, () -> "running " + asked.algorithm(), () -> asked.run(cancelled));
        deliver(request, ComparedSchedule.of(one), ScheduleWriter.of(one));
      }
      return Sap.DONE;
    } catch (NoFeasiblePlanException e) {
      console.say(String.valueOf(e.getMessage()));
      Request whole =
          request.has(Option.MIN_COVERAGE) ? request : request.with(Option.MIN_COVERAGE, "1");
      console.say(
          "there is no schedule, so relax one of these: " + SolveCommand.demands(whole, loaded));
      return Sap.INFEASIBLE;
    }
  }

  private Comparison compare(Lifetime lifetime, double headShare) {
    AtomicReference<@Nullable Progress> latest = new AtomicReference<>();
    return ProgressLine.during(
        console,
        () -> status(latest.get()),
        () -> lifetime.listener(latest::set).compare(headShare));
  }

  private static String status(@Nullable Progress progress) {
    if (progress == null) {
      return "running the baselines, and making the first plans";
    }
    return (Double.isFinite(progress.rounds())
            ? "about " + Decimals.fixed(Math.floor(progress.rounds()), 0) + " rounds"
            : "endless")
        + (Double.isFinite(progress.upperBound())
            ? "  at most " + Decimals.fixed(Math.floor(progress.upperBound()), 0)
            : "")
        + ("  plans tried " + progress.plans());
  }

  private void deliver(Request request, ComparedSchedule result, ScheduleWriter writer)
      throws IOException {
    if (console.interruption().requested()) {
      console.say("interrupted: this is the best schedule so far");
    }
    String seed = Long.toString(result.schedule().seed());
    outputs.deliver(
        console,
        outputs.json()
            ? out -> ScheduleJson.print(result, out)
            : out -> out.write(ScheduleSummary.text(result)),
        writer.command(commandFor(request.with(Option.SEED, seed)))::write);
  }
}
