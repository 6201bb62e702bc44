package org.wsnsap.io.study.internal.report;

import java.util.List;
import java.util.stream.LongStream;
import org.wsnsap.evolution.study.Summary;
import org.wsnsap.io.study.internal.folder.Trace;

/**
 * The course of a setting's runs.
 *
 * @param setting its place in its section
 * @param steps in order of generation
 */
public record ConvergenceCurve(int setting, List<ConvergenceCurve.Step> steps) {
  /**
   * The runs after one generation.
   *
   * @param generation its number
   * @param mean the mean of their best F
   * @param median the median of their best F
   * @param diversity the mean of their diversity
   */
  public record Step(long generation, double mean, double median, double diversity) {}

  /** Sums up one or more traces, at the generations that all runs sample. */
  public static ConvergenceCurve of(int setting, List<Trace> traces) {
    long end =
        traces.stream()
            .mapToLong(trace -> trace.at(Long.MAX_VALUE).generation())
            .max()
            .orElseThrow();
    LongStream sampled =
        LongStream.iterate(0, generation -> generation >= 0 && generation < end, Trace::after);
    return new ConvergenceCurve(
        setting,
        LongStream.concat(sampled, LongStream.of(end))
            .mapToObj(generation -> step(generation, traces))
            .toList());
  }

  private static Step step(long generation, List<Trace> traces) {
    List<Trace.Sample> samples = traces.stream().map(trace -> trace.at(generation)).toList();
    // A sample is a float, which an F of over 3e38 overflows.
    Summary best =
        Summary.of(
            samples.stream()
                .mapToDouble(
                    sample -> Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, sample.best())))
                .toArray());
    return new Step(
        generation,
        best.mean(),
        best.median(),
        samples.stream().mapToDouble(Trace.Sample::diversity).average().orElseThrow());
  }
}
