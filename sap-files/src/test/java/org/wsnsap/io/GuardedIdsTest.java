package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

class GuardedIdsTest {
  private static final List<String> IDS = List.of("a;=b", "a;'=b", "c\\u0000", "=d");
  private static final String SITES = "id,x,y\na;=b,0,0\na;'=b,1,0\nc\\u0000,2,0\n'=d,3,0\n";

  @TempDir Path directory;

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("field.csv"), text);
  }

  private static List<String> ids(LoadedField loaded) {
    return IntStream.range(0, loaded.field().size()).mapToObj(loaded.field()::id).toList();
  }

  @Test
  void aUsersIdLosesOnlyALeadingGuard() throws IOException {
    assertThat(ids(FieldReader.sites(file(SITES), 2).read())).isEqualTo(IDS);
    assertThat(ids(FieldReader.links(file("source,target\na;=b,a;'=b\nc\\u0000,'=d\n"))))
        .isEqualTo(IDS);
  }

  @Test
  void aSavedPlanReadsAsTheSitesItWasMadeFor() throws IOException {
    Field field = FieldReader.sites(file(SITES), 2).read().field();
    Path plan = directory.resolve("plan.csv");
    PlanWriter.of(new PlainScorer(Problem.paper(field)).evaluate(Allocation.parse("1212")))
        .write(plan);

    assertThat(ids(FieldReader.sites(plan, 2).read())).isEqualTo(IDS);
  }

  @Test
  void aLineOfCountsIsNotLeftOutInSilence() throws IOException {
    assertThat(FieldReader.links(file("4 3\n1 2\n2 3\n3 4\n")).description())
        .contains("line 1 taken for their counts");
    assertThat(FieldReader.links(file("1 2\n2 3\n3 4\n")).description()).doesNotContain("counts");
  }
}
