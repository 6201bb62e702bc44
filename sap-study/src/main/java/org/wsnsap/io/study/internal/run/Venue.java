package org.wsnsap.io.study.internal.run;

import org.wsnsap.evolution.study.Run;
import org.wsnsap.evolution.study.Study;

/** Where a study's runs are made: on this process's threads, or on a cluster. */
public interface Venue {
  /** Makes the runs that a stage misses, and gives each to it as it ends, one at a time. */
  void complete(Stage stage);

  /** Returns the venue of so many threads. */
  static Venue threads(int threads, Workbench bench) {
    return stage ->
        stage
            .study()
            .execute(
                threads,
                stage::misses,
                run -> bench.run(stage.job(run)),
                new Study.Recorder<Job.Done>() {
                  @Override
                  public void finished(Run run, Job.Done done) {
                    stage.record(done);
                  }

                  @Override
                  public void failed(Run run, Throwable cause) {
                    stage.record(Job.Done.failed(stage.job(run).key(), cause));
                  }
                });
  }
}
