package org.wsnsap.io.study.internal.folder;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.evolution.Generation;

/**
 * A row of {@code traces.csv}: a run at a few dozen generations, the same ones for every run, and
 * at its last.
 *
 * @param points in order of generation; at least one
 */
public record Trace(List<Trace.Sample> points) implements Serializable {
  static final List<String> COLUMNS =
      RunKey.columnsAnd("generation", "best", "populationMean", "diversity");

  /**
   * A run after one generation.
   *
   * @param generation its number
   * @param best the best F so far
   * @param mean the population's mean F
   * @param diversity the share of the genes in which two individuals differ
   */
  public record Sample(long generation, float best, float mean, float diversity)
      implements Serializable {
    /** Samples a generation. */
    public static Sample of(Generation<?> generation) {
      return new Sample(
          generation.number(),
          (float) generation.best().cost(),
          (float) generation.mean(),
          (float) generation.diversity());
    }
  }

  /** Returns the next generation to sample: they lie about evenly on a logarithmic axis. */
  public static long after(long generation) {
    return generation + Math.max(1, generation / 4);
  }

  /** Reads a row. */
  public static Trace parse(List<String> cells) {
    List<List<String>> series =
        cells.subList(COLUMNS.indexOf("generation"), cells.size()).stream()
            .map(Splitter.on(' ')::splitToList)
            .toList();
    checkArgument(
        series.stream().map(List::size).distinct().count() == 1, "its series differ in length");
    return new Trace(
        IntStream.range(0, series.get(0).size())
            .mapToObj(
                at ->
                    new Sample(
                        Long.parseLong(series.get(0).get(at)),
                        Float.parseFloat(series.get(1).get(at)),
                        Float.parseFloat(series.get(2).get(at)),
                        Float.parseFloat(series.get(3).get(at))))
            .toList());
  }

  /** Returns the cells of the row. */
  public List<String> cells(RunKey key) {
    return key.cellsAnd(
        Stream.<Function<Sample, Object>>of(
                Sample::generation, Sample::best, Sample::mean, Sample::diversity)
            .map(
                series ->
                    points.stream()
                        .map(series)
                        .map(String::valueOf)
                        .collect(Collectors.joining(" "))));
  }

  /** Returns the last sample up to a generation. A run that has ended stays as it was. */
  public Sample at(long generation) {
    int at = points.size() - 1;
    while (at > 0 && points.get(at).generation() > generation) {
      at--;
    }
    return points.get(at);
  }
}
