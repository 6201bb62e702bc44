package org.wsnsap.lifetime;

import com.google.common.math.LongMath;
import java.util.List;

/** What the {@link Simulator} ran, and the state in which that left the batteries. Immutable. */
public final class Replay {
  private final List<Period> periods;
  private final double[] joulesLeft;
  private final List<Integer> exhausted;
  private final List<Charge> charges;

  Replay(List<Period> periods, double[] joulesLeft, List<Integer> exhausted, List<Charge> charges) {
    this.charges = List.copyOf(charges);
    this.periods = List.copyOf(periods);
    this.joulesLeft = joulesLeft;
    this.exhausted = List.copyOf(exhausted);
  }

  /** Returns the rounds that were completed, or {@link Period#ENDLESS}. */
  public long rounds() {
    return periods.stream().mapToLong(Period::rounds).reduce(0, LongMath::saturatedAdd);
  }

  /** Returns the plans, each with the rounds that it completed. */
  public List<Period> periods() {
    return periods;
  }

  /** Returns a site's charge after those rounds: never negative, and +∞ on mains. */
  public double joulesLeft(int site) {
    return joulesLeft[site];
  }

  /** Returns what the batteries hold at the start, and after each of the {@link #periods}. */
  public List<Charge> charges() {
    return charges;
  }

  /** Returns the sites that could not pay for the next round: none if no round was refused. */
  public List<Integer> exhausted() {
    return exhausted;
  }

  @Override
  public String toString() {
    return "Replay[rounds=" + rounds() + ", exhausted=" + exhausted + "]";
  }
}
