package org.wsnsap.io.study.internal.run;

import org.wsnsap.evolution.study.Run;
import org.wsnsap.evolution.study.Study;

/** Makes a study's runs: on this process's threads, or on a cluster. */
public interface RunExecutor {
  /** Makes the runs that a phase misses, and gives each to it as it ends, one at a time. */
  void complete(PhaseRuns phaseRuns);

  /** Returns an executor with so many threads. */
  static RunExecutor threads(int threads, JobRunner runner) {
    return phaseRuns ->
        phaseRuns
            .study()
            .execute(
                threads,
                phaseRuns::misses,
                run -> runner.run(phaseRuns.job(run)),
                new Study.Recorder<Job.Done>() {
                  @Override
                  public void finished(Run run, Job.Done done) {
                    phaseRuns.record(done);
                  }

                  @Override
                  public void failed(Run run, Throwable cause) {
                    phaseRuns.record(Job.Done.failed(phaseRuns.job(run).key(), cause));
                  }
                });
  }
}
