package org.wsnsap.io.internal.output;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.lifetime.Comparison;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.Field;

/**
 * What the outputs of a lifetime show.
 *
 * @param baselines none, if the schedule ran alone
 */
public record ComparedSchedule(Schedule schedule, List<Schedule> baselines) {
  /** Returns a schedule that ran alone. */
  public static ComparedSchedule of(Schedule schedule) {
    return new ComparedSchedule(schedule, List.of());
  }

  /** Returns a schedule with its baselines. */
  public static ComparedSchedule of(Comparison comparison) {
    return new ComparedSchedule(comparison.schedule(), comparison.baselines());
  }

  /** Returns whether this is a run of LEACH that was stopped before a battery ran out. */
  static boolean isCutShort(Schedule run) {
    return run.headShare().isPresent() && !run.endless() && run.stopReason() != StopReason.STALL;
  }

  Field field() {
    return schedule.simulator().radio().field();
  }

  /** Returns the schedule, and then the baselines. */
  Stream<Schedule> all() {
    return Stream.concat(Stream.of(schedule), baselines.stream());
  }

  /** Returns the time that they took together. */
  double seconds() {
    return all().map(Schedule::elapsed).mapToLong(Duration::toNanos).sum() / 1e9;
  }
}
