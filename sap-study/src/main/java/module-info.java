/** Runs a study from its spec into a folder of results, with a report. */
module org.wsnsap.study {
  requires transitive org.wsnsap.files;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires org.apache.commons.csv;
  requires org.wsnsap.draw;
  requires org.wsnsap.options;

  exports org.wsnsap.io.study;
  exports org.wsnsap.io.study.internal.report to
      org.wsnsap.cli;
}
