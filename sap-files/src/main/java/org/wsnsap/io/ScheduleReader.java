package org.wsnsap.io;

import java.nio.file.Path;
import org.wsnsap.io.internal.saved.SavedSchedule;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.lifetime.Replay;
import org.wsnsap.lifetime.Simulator;
import org.wsnsap.model.Field;

/**
 * Reads back the JSON of a {@link ScheduleWriter}, and has the {@link Simulator} replay it. Sites
 * are matched as {@link PlanReader#read} matches them. Constraints are not checked again.
 */
public final class ScheduleReader {
  private ScheduleReader() {}

  /**
   * Replays a schedule with the radio and the batteries that were saved with it.
   *
   * @throws InputException if the file is missing or damaged, is of a later format, is for another
   *     field, or does not last the rounds that it states
   */
  public static Replay read(Path file, Field field) {
    return SavedSchedule.read(TextFile.open(file), field).replayAsSaved();
  }

  /**
   * Replays a schedule with another radio or other batteries, as far as they last. It also takes
   * what {@code sap lifetime --json} prints, whose sites are in the field's order.
   *
   * @throws InputException if the file is missing or damaged, is of a later format, or is for
   *     another field
   */
  public static Replay read(Path file, Simulator simulator) {
    TextFile text = TextFile.open(file);
    return simulator.replay(SavedSchedule.read(text, simulator.radio().field()).periods());
  }
}
