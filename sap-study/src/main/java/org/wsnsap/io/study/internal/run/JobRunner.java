package org.wsnsap.io.study.internal.run;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.study.internal.spec.Entry;
import org.wsnsap.io.study.internal.spec.Spec;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.options.internal.FieldRequest;
import org.wsnsap.options.internal.Goal;
import org.wsnsap.options.internal.GoalRequest;
import org.wsnsap.options.internal.LifetimeRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Plugins;
import org.wsnsap.options.internal.Request;
import org.wsnsap.options.internal.SearchRequest;

/** Makes a study's runs in one process, on any number of threads. Each field is read once. */
public final class JobRunner implements AutoCloseable {
  private final Map<String, Path> files;
  private final Plugins plugins;
  private final Map<Request, LoadedField> fields = new ConcurrentHashMap<>();
  private final Map<Request, Goal> goals = new ConcurrentHashMap<>();

  /**
   * Opens a study's jars.
   *
   * @param files where each of {@link Spec#files()} lies on this machine
   * @param jars {@link Spec#plugins()}
   */
  public JobRunner(Map<String, Path> files, List<String> jars) {
    this.files = Map.copyOf(files);
    plugins = Plugins.open(located(Spec.pluginRequest(jars)), JobRunner.class.getClassLoader());
  }

  /**
   * Makes a run.
   *
   * @throws CancellationException if the thread was interrupted, since that result is no run's
   */
  public Job.Done run(Job job) {
    if (job.options().isLifetime()) {
      return LifetimeJob.run(job, lifetime(job.options(), job.key().seed()));
    }
    RunListener listener = new RunListener(job.options().goal());
    Plan plan = solver(job.options()).seed(job.key().seed()).listener(listener).solve();
    if (plan.stopReason() == StopReason.CANCELLED) {
      throw new CancellationException("the run was interrupted");
    }
    return listener.finish(job.key(), plan);
  }

  Solver solver(Entry options) {
    Request request = located(options.request());
    Solver solver = SearchRequest.of(request, plugins.loader()).solver(goal(request).problem());
    return request.has(Option.THREADS) ? solver : solver.threads(1);
  }

  /** An instance's share of heads is for its runs of LEACH, and the others leave it out. */
  LifetimeRequest lifetime(Entry options, long seed) {
    Request request = located(options.request()).with(Option.SEED, Long.toString(seed));
    request = request.has(Option.THREADS) ? request : request.with(Option.THREADS, "1");
    request = runsLeach(options) ? request : request.without(Option.HEAD_SHARE);
    LifetimeRequest.check(request);
    checkArgument(
        options.goal().orElse(-1) < 0,
        "bestKnown must be negative: the F of a lifetime run is minus its rounds");
    return LifetimeRequest.of(request, field(request), plugins.loader());
  }

  static boolean runsLeach(Entry options) {
    return options.request().values(Option.ALGORITHM).contains("leach");
  }

  /** Checks an instance's field and goal, and returns the field's warnings. */
  List<String> load(Entry instance) {
    Request request = located(instance.request());
    if (instance.isLifetime()) {
      lifetime(instance, 0);
    } else {
      goal(request);
    }
    return field(request).warnings();
  }

  /** Returns what a run would solve. */
  Goal goal(Entry options) {
    return goal(located(options.request()));
  }

  private Goal goal(Request request) {
    return goals.computeIfAbsent(
        only(request, Option.Group.FIELD, Option.Group.GOAL),
        key -> GoalRequest.goal(key, field(key), plugins.loader()));
  }

  private LoadedField field(Request request) {
    return fields.computeIfAbsent(only(request, Option.Group.FIELD), FieldRequest::load);
  }

  private static Request only(Request request, Option.Group... groups) {
    Request kept = request;
    for (Option option : request.options()) {
      kept = List.of(groups).contains(option.group()) ? kept : kept.without(option);
    }
    return kept;
  }

  private Request located(Request request) {
    Request located = request;
    for (Option option : request.options()) {
      List<Path> written = request.files(option);
      located = written.isEmpty() ? located : located.without(option);
      for (Path path : written) {
        located =
            located.with(
                option,
                (option == Option.START ? "@" : "") + requireNonNull(files.get(Spec.nameOf(path))));
      }
    }
    return located;
  }

  @Override
  public void close() {
    plugins.close();
  }
}
