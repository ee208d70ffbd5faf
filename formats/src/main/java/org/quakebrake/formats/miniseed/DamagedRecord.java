package org.quakebrake.formats.miniseed;

import org.quakebrake.core.input.Phrase;

/** Bytes that start as a miniSEED record does, and are none. */
final class DamagedRecord extends Exception {
  private final transient Phrase reason;

  private DamagedRecord(Phrase reason) {
    super(reason.key(), null, false, false);
    this.reason = reason;
  }

  static DamagedRecord cutOff() {
    return new DamagedRecord(Phrase.of("miniseed.cutOff"));
  }

  static DamagedRecord because(Phrase detail) {
    return new DamagedRecord(Phrase.of("miniseed.damaged", detail));
  }

  Phrase reason() {
    return reason;
  }
}
