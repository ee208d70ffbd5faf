package org.quakebrake.formats.history;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Limits;

/** The hypocentres found in one catalogue, without repeats, and a count of what was left out. */
final class CatalogueEntries {
  private static final Pattern WITHDRAWN =
      Pattern.compile(
          "(?i)not.?existing|deleted|rejected|withdrawn|retracted|cancell?ed|duplicate|fake|false.(event|alarm)|取り?消し?|削除");

  private final Set<Hypocentre> found = new LinkedHashSet<>();
  private final List<Phrase> remarks = new ArrayList<>();
  private final String source;
  private int unlocated;
  private int repeated;
  private int withdrawn;

  CatalogueEntries(String source) {
    this.source = source;
  }

  /** Whether an event's type or status says that its agency has taken it back. */
  static boolean meansWithdrawn(String typeOrStatus) {
    return WITHDRAWN.matcher(typeOrStatus).matches();
  }

  void add(Hypocentre hypocentre) {
    if (hypocentre.latitude() == 0 && hypocentre.longitude() == 0) {
      // Exports write 0, 0 for a position that nobody entered.
      addUnlocated();
    } else if (!found.add(hypocentre)) {
      repeated++;
    }
    Limits.checkHypocentres(source, size());
  }

  int size() {
    return found.size();
  }

  void addUnlocated() {
    unlocated++;
  }

  void addWithdrawn() {
    withdrawn++;
  }

  void remark(Phrase sentence) {
    remarks.add(sentence);
  }

  Imported<List<Hypocentre>> result() {
    if (found.isEmpty() && unlocated == 0 && withdrawn == 0) {
      throw new BadInputException(source, Phrase.of("catalogue.empty"));
    }
    List<Phrase> notes = new ArrayList<>();
    if (unlocated > 0) {
      notes.add(Phrase.of("catalogue.unlocated", unlocated));
    }
    if (withdrawn > 0) {
      notes.add(Phrase.of("catalogue.withdrawn", withdrawn));
    }
    if (repeated > 0) {
      notes.add(Phrase.of("catalogue.repeated", repeated));
    }
    notes.addAll(remarks);
    return new Imported<>(List.copyOf(found), List.copyOf(notes));
  }
}
