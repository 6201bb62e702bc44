package org.wsnsap.spark;

import com.google.common.collect.Iterators;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.study.Study;
import org.wsnsap.io.study.internal.run.Job;
import org.wsnsap.io.study.internal.run.PhaseRuns;
import org.wsnsap.io.study.internal.run.RunExecutor;
import org.wsnsap.io.study.internal.spec.Spec;
import scala.Function2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Makes runs as Spark tasks. Spark starts with the first run that is missing, if any is. */
final class Cluster implements RunExecutor, AutoCloseable {
  /** The driver holds a job's tasks in memory, so a long phase is several jobs. */
  private static final int TASKS_A_JOB = 10_000;

  /** Spark gave up. What was saved stays. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(SparkException cause) {
      super(
          "Spark stopped the study; submit it again to go on: "
              + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
          cause);
    }
  }

  private final Spec spec;
  private @Nullable JavaSparkContext context;
  private @Nullable Broadcast<SpecFiles> specFiles;

  Cluster(Spec spec) {
    this.spec = spec;
  }

  @Override
  public void complete(PhaseRuns phaseRuns) {
    Study study = phaseRuns.study();
    Iterator<Job> jobs =
        study
            .schedule()
            .filter(phaseRuns::misses)
            .mapToObj(place -> phaseRuns.job(study.run(place)))
            .iterator();
    try {
      for (Iterator<List<Job>> batches = Iterators.partition(jobs, TASKS_A_JOB);
          batches.hasNext(); ) {
        submit(batches.next(), phaseRuns);
      }
    } catch (SparkException e) {
      // A result is saved on a thread of Spark's, which wraps a full disk in its own exception.
      if (e.getCause() instanceof UncheckedIOException unsaved) {
        throw unsaved;
      }
      throw new Failure(e);
    }
  }

  /** Spark hands over each task's result once, as it ends, however often the task was tried. */
  private void submit(List<Job> jobs, PhaseRuns phaseRuns) throws SparkException {
    if (context == null) {
      // Kryo, which a cluster may have as its default, cannot rebuild immutable collections.
      context =
          new JavaSparkContext(
              new SparkConf()
                  .setAppName("sap: " + spec.title())
                  .set("spark.serializer", JavaSerializer.class.getName()));
    }
    if (specFiles == null) {
      specFiles = context.broadcast(SpecFiles.of(spec));
    }
    Function2<Object, Job.Done, BoxedUnit> save =
        (task, done) -> {
          phaseRuns.record(done);
          return BoxedUnit.UNIT;
        };
    context
        .sc()
        .runJob(
            context.parallelize(jobs, jobs.size()).rdd(),
            new RunTask(specFiles),
            save,
            ClassTag.apply(Job.Done.class));
  }

  @Override
  public void close() {
    if (specFiles != null) {
      // In local mode the driver's copy is the one that the tasks opened.
      specFiles.value().close();
    }
    if (context != null) {
      context.close();
    }
  }
}
