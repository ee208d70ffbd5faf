package org.quakebrake.web.live;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One thing that is not well with the railway, and on how many segments. */
public record Headline(Kind kind, long segments) {
  /** The gravest first. */
  public enum Kind {
    STOPPED,
    UNKNOWN,
    UNPROTECTED,
    RESTRICTED,
    OWING,
    UNANSWERED
  }

  /** The gravest first; empty only if all is known to be well. */
  static List<Headline> of(List<LiveSegment> rows, boolean known) {
    return Stream.of(
            count(Kind.STOPPED, rows, LiveSegment::stands),
            new Headline(Kind.UNKNOWN, known ? 0 : 1),
            count(Kind.UNPROTECTED, rows, LiveSegment::unprotected),
            count(Kind.RESTRICTED, rows, row -> row.state().restricted()),
            count(Kind.OWING, rows, row -> row.state().inspectionOwed() && !row.stands()),
            count(Kind.UNANSWERED, rows, row -> row.state().overdue()))
        .filter(headline -> headline.segments() > 0)
        .toList();
  }

  private static Headline count(Kind kind, List<LiveSegment> rows, Predicate<LiveSegment> test) {
    return new Headline(kind, rows.stream().filter(test).count());
  }
}
