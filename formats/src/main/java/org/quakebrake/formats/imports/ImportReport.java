package org.quakebrake.formats.imports;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.util.List;
import java.util.Objects;
import org.quakebrake.core.input.Phrase;

/**
 * What an import did, or would do.
 *
 * @param items how many stations, segments, trains or hypocentres the file gives
 * @param changes for a timetable, those to the segments
 * @param notes what was left out or assumed, one sentence each; in JSON, English texts
 * @param weakenings what may make a stop later or rarer, or a release sooner
 * @param effects what else it does to limits, guards and trains
 */
public record ImportReport(
    ImportKind kind,
    String name,
    int items,
    Changes changes,
    @JsonSerialize(contentUsing = ToStringSerializer.class)
        @JsonDeserialize(contentConverter = VerbatimNote.class)
        List<Phrase> notes,
    @JsonSerialize(contentUsing = ToStringSerializer.class)
        @JsonDeserialize(contentConverter = VerbatimNote.class)
        List<Phrase> weakenings,
    @JsonSerialize(contentUsing = ToStringSerializer.class)
        @JsonDeserialize(contentConverter = VerbatimNote.class)
        List<Phrase> effects) {
  /** An older server sends neither of the last two. */
  public ImportReport {
    weakenings = Objects.requireNonNullElse(weakenings, List.of());
    effects = Objects.requireNonNullElse(effects, List.of());
  }

  static final class VerbatimNote extends StdConverter<String, Phrase> {
    @Override
    public Phrase convert(String text) {
      return Phrase.verbatim(text);
    }
  }
}
