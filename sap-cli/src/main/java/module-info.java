/** The {@code sap} command. */
module org.wsnsap.cli {
  requires com.google.common;
  requires info.picocli;
  requires org.wsnsap.draw;
  requires org.wsnsap.exact;
  requires org.wsnsap.io;
  requires org.wsnsap.options;

  opens org.wsnsap.cli to
      info.picocli;
}
