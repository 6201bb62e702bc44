package org.wsnsap.lifetime;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.objectives.Constraints;

/** Plans to run one after another, as the {@link Simulator} has replayed them. Immutable. */
public final class Schedule {
  /** How a schedule was made. */
  record Origin(
      String algorithm,
      long seed,
      Duration elapsed,
      StopReason stopReason,
      OptionalDouble headShare) {}

  private final Simulator simulator;
  private final Constraints constraints;
  private final Replay replay;
  private final double upperBound;
  private final List<Integer> limitingSites;
  private final Origin origin;

  Schedule(
      Simulator simulator,
      Constraints constraints,
      Replay replay,
      double upperBound,
      List<Integer> limitingSites,
      Origin origin) {
    this.simulator = simulator;
    this.constraints = constraints;
    this.replay = replay;
    this.upperBound = upperBound;
    this.limitingSites = List.copyOf(limitingSites);
    this.origin = origin;
  }

  /** Returns this run and its bound, with the plans of another run under the same constraints. */
  Schedule withPlansOf(Schedule other) {
    return new Schedule(
        simulator, constraints, other.replay, upperBound, other.limitingSites, origin);
  }

  /** Returns the lifetime in whole rounds: {@link Period#ENDLESS} if it is {@link #endless}. */
  public long rounds() {
    return replay.rounds();
  }

  /** Returns whether mains power lets one plan run for ever. */
  public boolean endless() {
    return rounds() == Period.ENDLESS;
  }

  /**
   * Returns a number of rounds that no schedule under the {@link #constraints} exceeds. There is
   * none if an endless one exists, or cannot be ruled out.
   */
  public OptionalDouble upperBound() {
    return Double.isFinite(upperBound) ? OptionalDouble.of(upperBound) : OptionalDouble.empty();
  }

  /** Returns whether no schedule lasts a round longer. */
  public boolean proven() {
    return endless() || (double) rounds() + 1 > upperBound;
  }

  /** Returns the plans, each with its rounds. Their order does not change the lifetime. */
  public List<Period> periods() {
    return replay.periods();
  }

  /** Returns a site's charge at the end: +∞ on mains. */
  public double joulesLeft(int site) {
    return replay.joulesLeft(site);
  }

  /** Returns what the batteries hold at the start, and after each of the {@link #periods}. */
  public List<Charge> charges() {
    return replay.charges();
  }

  /**
   * Returns the sites whose batteries limit the lifetime. For a baseline they are those that run
   * out first. For a searched schedule they are those at which a larger battery would add rounds,
   * beginning with the one at which a joule adds most.
   */
  public List<Integer> limitingSites() {
    return limitingSites;
  }

  /** Returns the simulator, which has the radio, the field and the batteries. */
  public Simulator simulator() {
    return simulator;
  }

  /**
   * Returns what every plan meets. For LEACH and the direct baseline that is full coverage alone.
   */
  public Constraints constraints() {
    return constraints;
  }

  /** Returns {@code schedule}, {@code leach}, {@code static} or {@code direct}. */
  public String algorithm() {
    return origin.algorithm;
  }

  /** Returns the share of the sites that LEACH elected in a round. The others have none. */
  public OptionalDouble headShare() {
    return origin.headShare;
  }

  /** Returns the seed that repeats the run. */
  public long seed() {
    return origin.seed;
  }

  /** Returns how long the run took. */
  public Duration elapsed() {
    return origin.elapsed;
  }

  /**
   * Returns why the run ended. If LEACH ends for any reason but {@link StopReason#STALL}, its
   * simulation was cut short, and it would have lasted longer.
   */
  public StopReason stopReason() {
    return origin.stopReason;
  }

  @Override
  public String toString() {
    return "Schedule["
        + algorithm()
        + ", rounds="
        + (endless() ? "endless" : rounds())
        + ", plans="
        + periods().size()
        + "]";
  }
}
