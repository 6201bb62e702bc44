package org.wsnsap.io.study.internal.folder;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.wsnsap.evolution.study.Run;

/**
 * The first cells of a row in either journal, which say whose row it is.
 *
 * @param phase from 1
 * @param instance the instance's name
 * @param setting the setting's name
 * @param number which repeat, from 1
 * @param seed the seed with which {@code sap solve} repeats the run
 */
public record RunKey(int phase, String instance, String setting, int number, long seed)
    implements Serializable {
  /** Returns the key of a run in a phase. */
  public static RunKey of(int phase, Run run) {
    return new RunKey(phase, run.instance(), run.setting(), run.number(), run.seed());
  }

  /** Reads the key of a row. */
  public static RunKey parse(List<String> cells) {
    return new RunKey(
        Integer.parseInt(cells.get(0)),
        cells.get(1),
        cells.get(2),
        Integer.parseInt(cells.get(3)),
        Long.parseLong(cells.get(4)));
  }

  static List<String> columnsAnd(String... others) {
    return Stream.concat(
            Stream.of("phase", "instance", "setting", "run", "seed"), Stream.of(others))
        .toList();
  }

  List<String> cellsAnd(Stream<?> others) {
    return Stream.concat(Stream.of(phase, instance, setting, number, seed), others)
        .map(String::valueOf)
        .toList();
  }
}
