/** Reads fields and saved plans, and writes plans, pictures and reports. */
module org.wsnsap.files {
  requires transitive org.wsnsap.lifetime;
  requires transitive org.wsnsap.memetic;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.wsnsap.draw;

  exports org.wsnsap.io;
  exports org.wsnsap.io.internal.json to
      org.wsnsap.study;
  exports org.wsnsap.io.internal.output to
      org.wsnsap.cli,
      org.wsnsap.study;
  exports org.wsnsap.io.internal.table to
      org.wsnsap.study;
  exports org.wsnsap.io.internal.text to
      org.wsnsap.study;
}
