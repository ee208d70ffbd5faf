package org.quakebrake.web.api;

import java.util.Locale;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.protection.Objection;

/** What the guard has against a release, as the API gives it. */
record ObjectionView(
    String kind,
    String explanation,
    boolean mayBeOverruled,
    boolean answeredByInspection,
    Evidence evidence) {

  static ObjectionView of(Objection objection) {
    return new ObjectionView(
        objection.kind().wireName(),
        Explanation.of(objection.evidence(), Locale.ENGLISH),
        objection.kind().mayBeOverruled(),
        objection.kind().isAnsweredByInspection(),
        objection.evidence());
  }
}
