package org.wsnsap.examples;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wsnsap.lifetime.Comparison;
import org.wsnsap.lifetime.Lifetime;
import org.wsnsap.lifetime.Protocol;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.catalog.RadioModel;

/** A schedule of rotating heads, beside LEACH and a protocol of one's own. */
public final class RotatingHeads {
  private RotatingHeads() {}

  /** Prints the three lifetimes of twelve sites that are all in range of each other. */
  public static void main(String[] args) {
    List<Point> points =
        IntStream.range(0, 12).mapToObj(i -> new Point(30 * (i % 4), 30 * (i % 3))).toList();
    Field field = Field.of(points, 150);

    RadioModel radio = new RadioModel(field, new Point(50, 175), 4000);
    Lifetime lifetime = Lifetime.of(field, radio).batteries(site -> 2.0).seed(1);

    Comparison comparison = lifetime.compare(0.05);
    Schedule schedule = comparison.schedule();
    System.out.println(schedule.rounds() + " of at most " + schedule.upperBound().orElseThrow());
    System.out.println("LEACH: " + comparison.leach().rounds());

    Protocol fullest = (round, joulesLeft) -> aroundTheFullest(field, joulesLeft);
    System.out.println("mine: " + lifetime.simulator().run(fullest, 100_000).rounds());
  }

  /** Returns the plan whose one head is the site that has most energy left. */
  private static Allocation aroundTheFullest(Field field, IntToDoubleFunction joulesLeft) {
    int head =
        IntStream.range(0, field.size())
            .boxed()
            .max(Comparator.comparingDouble(joulesLeft::applyAsDouble))
            .orElseThrow();
    return Allocation.of(field.size(), site -> site == head ? Mode.HEAD : Mode.LONG_RANGE);
  }
}
