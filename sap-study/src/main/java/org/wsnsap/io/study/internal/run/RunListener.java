package org.wsnsap.io.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Limits;
import org.wsnsap.io.study.internal.folder.RunKey;
import org.wsnsap.io.study.internal.folder.RunRow;
import org.wsnsap.io.study.internal.folder.Trace;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Allocation;

/** Listens to one run: samples its course, and notes when it first reaches its goal. */
final class RunListener implements Consumer<Generation<Allocation>> {
  private final double goal;
  private final List<Trace.Sample> samples = new ArrayList<>();
  private long due;
  private @Nullable Generation<Allocation> hit;

  RunListener(OptionalDouble goal) {
    this.goal = goal.orElse(Double.NEGATIVE_INFINITY) + Limits.TARGET_TOLERANCE;
  }

  @Override
  public void accept(Generation<Allocation> generation) {
    if (generation.number() >= due) {
      samples.add(Trace.Sample.of(generation));
      due = Trace.after(generation.number());
    }
    if (hit == null && generation.best().violation() == 0 && generation.best().cost() <= goal) {
      hit = generation;
    }
  }

  Job.Done finish(RunKey key, Plan plan) {
    Generation<Allocation> last = plan.history().get(plan.history().size() - 1);
    samples.removeIf(sample -> sample.generation() >= last.number());
    samples.add(Trace.Sample.of(last));
    // The plan has been scored again, so it is the judge of success, and not the algorithm.
    boolean reached = plan.feasible() && plan.objective() <= goal;
    Optional<Generation<Allocation>> at =
        reached ? Optional.of(hit == null ? last : hit) : Optional.empty();
    return new Job.Done(RunRow.of(key, plan, at), new Trace(List.copyOf(samples)));
  }
}
