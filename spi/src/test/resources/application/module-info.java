/** Knows commons-compress, and no plugin. */
module app {
  requires org.apache.commons.compress;
}
