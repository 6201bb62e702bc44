package org.wsnsap.lifetime;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.catalog.RadioModel;

/**
 * Runs plans in whole rounds, straight from the radio model, until a battery would fall below zero.
 * Every schedule and every baseline is scored by it. It checks no constraint: a site that is not
 * served spends nothing. Immutable.
 */
public final class Simulator {
  private final RadioModel radio;
  private final double[] batteries;
  private final PlainScorer scorer;

  private Simulator(RadioModel radio, double[] batteries) {
    this.radio = radio;
    this.batteries = batteries;
    scorer = new PlainScorer(Problem.paper(radio.field()));
  }

  /**
   * Returns the simulator of a field's radio and batteries.
   *
   * @param batteryJoules each site's charge: +∞ for mains power
   * @throws IllegalArgumentException naming a site whose charge is not above zero
   */
  public static Simulator of(RadioModel radio, IntToDoubleFunction batteryJoules) {
    Field field = radio.field();
    double[] batteries = IntStream.range(0, field.size()).mapToDouble(batteryJoules).toArray();
    for (int site = 0; site < batteries.length; site++) {
      checkArgument(
          batteries[site] > 0,
          "the battery of site %s must hold a positive number of joules, not %s",
          field.id(site),
          batteries[site]);
    }
    return new Simulator(radio, batteries);
  }

  /** Returns the radio model, which has the field. */
  public RadioModel radio() {
    return radio;
  }

  /** Returns a site's charge at the start: +∞ on mains. */
  public double battery(int site) {
    return batteries[site];
  }

  /** Returns the joules that each site spends in one round of a plan. */
  public double[] joulesPerRound(Allocation plan) {
    NetworkView network = scorer.evaluate(plan).network();
    return IntStream.range(0, batteries.length)
        .mapToDouble(site -> radio.joules(network, site))
        .toArray();
  }

  /** Runs periods in order, up to the first round that a battery cannot pay for. */
  public Replay replay(List<Period> periods) {
    Run run = new Run();
    for (int i = 0; i < periods.size() && run.exhausted.isEmpty(); i++) {
      run.play(periods.get(i));
    }
    return run.result();
  }

  /** Runs a protocol up to the first round that a battery cannot pay for, or for so many rounds. */
  public Replay run(Protocol protocol, long mostRounds) {
    return run(protocol, mostRounds, () -> false);
  }

  Replay run(Protocol protocol, long mostRounds, BooleanSupplier stop) {
    Run run = new Run();
    for (long round = 0;
        round < mostRounds && run.exhausted.isEmpty() && !stop.getAsBoolean();
        round++) {
      run.play(new Period(1, protocol.plan(round, site -> run.left[site])));
    }
    return run.result();
  }

  private final class Run {
    private final double[] left = batteries.clone();
    private final List<Period> completed = new ArrayList<>();
    private List<Integer> exhausted = List.of();
    private final List<Charge> charges = new ArrayList<>(List.of(charge(0, left)));

    void play(Period period) {
      double[] spent = joulesPerRound(period.allocation());
      long[] affordable = new long[left.length];
      Arrays.setAll(affordable, site -> affordable(left[site], spent[site]));
      long rounds = Math.min(period.rounds(), Arrays.stream(affordable).min().orElseThrow());
      if (rounds > 0) {
        Arrays.setAll(left, site -> left[site] - (double) rounds * spent[site]);
        completed.add(new Period(rounds, period.allocation()));
        long before = charges.get(charges.size() - 1).rounds();
        charges.add(charge(LongMath.saturatedAdd(before, rounds), left));
      }
      if (rounds < period.rounds()) {
        exhausted =
            IntStream.range(0, left.length)
                .filter(site -> affordable[site] == rounds)
                .boxed()
                .toList();
      }
    }

    Replay result() {
      return new Replay(completed, left, exhausted, charges);
    }
  }

  private static Charge charge(long rounds, double[] left) {
    double total = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double joules : left) {
      total += Double.isFinite(joules) ? joules : 0;
      least = Math.min(least, joules);
    }
    return new Charge(rounds, total, Double.isFinite(least) ? least : 0);
  }

  private static long affordable(double joules, double perRound) {
    if (perRound == 0 || joules == Double.POSITIVE_INFINITY) {
      return Period.ENDLESS;
    }
    long rounds = Math.min(Period.ENDLESS - 1, (long) (joules / perRound));
    // The quotient may have been rounded up to a whole number.
    return (double) rounds * perRound > joules ? rounds - 1 : rounds;
  }
}
