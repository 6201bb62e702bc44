package org.wsnsap.spark;

import java.io.Serializable;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.wsnsap.io.study.internal.run.Job;
import org.wsnsap.io.study.internal.run.JobRunner;
import scala.Function2;
import scala.collection.Iterator;

/** What an executor does with a partition, which holds one job. */
record RunTask(Broadcast<SpecFiles> specFiles)
    implements Function2<TaskContext, Iterator<Job>, Job.Done>, Serializable {
  @Override
  public Job.Done apply(TaskContext task, Iterator<Job> partition) {
    Job job = partition.next();
    JobRunner runner = specFiles.value().runner();
    try {
      return runner.run(job);
    } catch (Throwable thrown) {
      // These are the executor's troubles, not the run's: Spark tries the task again.
      if (thrown instanceof OutOfMemoryError || task.isInterrupted()) {
        throw thrown;
      }
      return Job.Done.failed(job.key(), thrown);
    }
  }
}
