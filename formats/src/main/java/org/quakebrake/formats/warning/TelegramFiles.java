package org.quakebrake.formats.warning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.SafeXml;
import org.quakebrake.formats.recording.RecordFiles;

/**
 * Finds and reads the telegrams in a file, an archive or a folder. One that cannot be read is
 * reported, and the others are still read. Files beside them that are not XML are named in a note.
 */
public final class TelegramFiles {
  private static final Pattern READ_NAME = Pattern.compile("(?i).*\\.(xml|gz|tgz|tar|zip)");

  private final List<Warning> warnings = new ArrayList<>();
  private final List<BadInputException> problems = new ArrayList<>();

  private final Consumer<Phrase> notes;

  private TelegramFiles(Consumer<Phrase> notes) {
    this.notes = notes;
  }

  public static List<Warning> read(
      Path path, Consumer<BadInputException> problems, Consumer<Phrase> notes) {
    TelegramFiles found = new TelegramFiles(notes);
    for (Path file :
        Files.isDirectory(path)
            ? RecordFiles.under(path, found.problems::add, notes)
            : List.of(path)) {
      found.readFile(file, file.equals(path));
    }
    if (found.warnings.isEmpty() && found.problems.isEmpty()) {
      problems.accept(new BadInputException(path.toString(), Phrase.of("telegram.none")));
    }
    found.problems.forEach(problems);
    return found.warnings;
  }

  private void readFile(Path file, boolean named) {
    try {
      Archives.forEach(file.toString(), Limits.read(file), this::take);
    } catch (BadInputException e) {
      if (named || READ_NAME.matcher(file.toString()).matches()) {
        problems.add(e);
      } else {
        notes.accept(Phrase.of("record.skippedBlock", e.phrase()));
      }
    }
  }

  private void take(Archives.Member member) {
    try {
      if (SafeXml.looksLikeXml(member.bytes()) || READ_NAME.matcher(member.name()).matches()) {
        warnings.add(Telegrams.read(member.path(), member.bytes()));
      } else {
        notes.accept(Phrase.of("telegram.skipped", member.path()));
      }
    } catch (BadInputException e) {
      problems.add(e);
    }
  }
}
