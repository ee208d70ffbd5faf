package org.quakebrake.ejb.storage;

/** PostgreSQL stores no NUL, and an odd note or name must not keep an entry out of the record. */
public final class StorableText {
  private StorableText() {}

  public static String of(String text) {
    return text.replace('\0', '\uFFFD');
  }
}
