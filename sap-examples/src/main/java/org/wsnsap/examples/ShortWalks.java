package org.wsnsap.examples;

import java.nio.file.Path;
import org.wsnsap.io.FieldReader;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Objective;

/** An objective that reads a column of the field's file. */
public final class ShortWalks {
  private ShortWalks() {}

  /** Places 20 heads among the villages of a file, so that people have the least way to go. */
  public static Plan plan(Path file) {
    Field town = FieldReader.sites(file, 4).read().field();
    SiteData people = town.data("demand");

    Objective walk =
        Objective.sumOverSites("walk", site -> people.at(site.index()) * site.distanceToHead());
    return Solver.on(town)
        .minimise(walk)
        .minCoverage(1)
        .maxHeads(20)
        .seed(1)
        .generations(5)
        .solve();
  }
}
