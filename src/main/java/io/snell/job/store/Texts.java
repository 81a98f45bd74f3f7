package io.snell.job.store;

/** Users' text on its way into the database. */
final class Texts {
  private Texts() {}

  /** Replaces NUL, the one character that PostgreSQL cannot hold. */
  static String storable(String text) {
    return text.replace('\0', '\uFFFD');
  }
}
