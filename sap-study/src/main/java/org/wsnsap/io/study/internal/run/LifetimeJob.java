package org.wsnsap.io.study.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.io.study.internal.folder.RunRow;
import org.wsnsap.io.study.internal.folder.Trace;
import org.wsnsap.lifetime.NoFeasiblePlanException;
import org.wsnsap.lifetime.Progress;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.options.internal.LifetimeRequest;

/**
 * Makes one lifetime run. Its F is minus the rounds. Each step of the search for a schedule counts
 * as a generation, and each plan that it asks of the solver as an evaluation.
 */
final class LifetimeJob {
  private final long began = System.nanoTime();
  private final Job job;
  private final List<Trace.Sample> samples = new ArrayList<>();
  private long steps;
  private long due;
  private int searches;

  private LifetimeJob(Job job) {
    this.job = job;
  }

  static Job.Done run(Job job, LifetimeRequest request) {
    LifetimeJob run = new LifetimeJob(job);
    Job.Done done;
    try {
      done =
          run.finish(
              request.algorithm().equals("schedule")
                  ? request.lifetime().listener(run::note).solve()
                  : request.run(() -> false));
    } catch (NoFeasiblePlanException e) {
      done = new Job.Done(RunRow.of(job.key(), run.cells("infeasible", 0)), null);
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
    return done;
  }

  private void note(Progress progress) {
    if (steps >= due && Double.isFinite(progress.rounds())) {
      samples.add(sample(progress.rounds()));
      due = Trace.after(steps);
    }
    steps++;
    searches = progress.plans();
  }

  /** There is no population, so the mean is the best, and the diversity is 0. */
  private Trace.Sample sample(double rounds) {
    return new Trace.Sample(steps, (float) -rounds, (float) -rounds, 0);
  }

  private Job.Done finish(Schedule schedule) {
    if (schedule.stopReason() == StopReason.CANCELLED) {
      throw new CancellationException("the run was interrupted");
    }
    String stop = schedule.stopReason().name().toLowerCase(Locale.ROOT);
    Optional<String> error = whyUncounted(schedule);
    if (error.isPresent()) {
      Map<String, String> cells =
          Map.of(
              "status",
              "failed",
              "stop",
              schedule.endless() ? "endless" : stop,
              "error",
              error.get());
      return new Job.Done(RunRow.of(job.key(), cells), null);
    }
    Map<String, String> cells = cells("ok", schedule.rounds());
    cells.put("stop", stop);
    cells.put("terms", terms(schedule));
    double goal = job.options().goal().orElse(Double.NEGATIVE_INFINITY);
    // Only the end of a run has whole rounds that the simulator has replayed.
    if ((double) -schedule.rounds() <= goal + Limits.TARGET_TOLERANCE) {
      List.of("seconds", "evaluations")
          .forEach(effort -> cells.put(effort + "ToTarget", cells.get(effort)));
    }
    samples.add(sample((double) schedule.rounds()));
    return new Job.Done(RunRow.of(job.key(), cells), new Trace(List.copyOf(samples)));
  }

  private static Optional<String> whyUncounted(Schedule schedule) {
    if (schedule.endless()) {
      return Optional.of("mains power makes the lifetime endless");
    } else if (!schedule.algorithm().equals("leach") || schedule.stopReason() == StopReason.STALL) {
      return Optional.empty();
    }
    return Optional.of(
        ("LEACH was cut short after " + schedule.rounds() + " rounds, and would last longer: ")
            + (schedule.stopReason() == StopReason.TIME
                ? "raise timeLimit"
                : "give smaller batteries"));
  }

  private static String terms(Schedule schedule) {
    String terms = "rounds=" + schedule.rounds() + " plans=" + schedule.periods().size();
    return schedule.upperBound().isEmpty()
        ? terms
        : terms + " upperBound=" + schedule.upperBound().getAsDouble();
  }

  private Map<String, String> cells(String status, long rounds) {
    Map<String, String> cells = new HashMap<>();
    cells.put("status", status);
    cells.put("objective", Long.toString(-rounds));
    cells.put("seconds", RunRow.seconds(Duration.ofNanos(System.nanoTime() - began)));
    cells.put("generations", Long.toString(steps));
    cells.put("evaluations", Integer.toString(searches));
    List.of("byCrossover", "byMutation", "byLocalSearch", "byReset")
        .forEach(operator -> cells.put(operator, "0"));
    return cells;
  }
}
