package org.quakebrake.formats.warning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.SafeXml;
import org.quakebrake.formats.recording.RecordFiles;

/**
 * Finds and reads the telegrams in a file, an archive or a folder. One that cannot be read is
 * reported, and the others are still read. Files beside them that are not XML are passed over.
 */
public final class TelegramFiles {
  private static final Pattern READ_NAME = Pattern.compile("(?i).*\\.(xml|gz|tgz|tar|zip)");

  private final List<Warning> warnings = new ArrayList<>();
  private final List<BadInputException> problems = new ArrayList<>();

  private TelegramFiles() {}

  public static List<Warning> read(Path path, Consumer<BadInputException> problems) {
    TelegramFiles found = new TelegramFiles();
    for (Path file :
        Files.isDirectory(path) ? RecordFiles.under(path, found.problems::add) : List.of(path)) {
      found.readFile(file, file.equals(path));
    }
    if (found.warnings.isEmpty() && found.problems.isEmpty()) {
      problems.accept(
          new BadInputException(path.toString(), "holds no JMA telegram: expected XML"));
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
      }
    }
  }

  private void take(Archives.Member member) {
    try {
      if (SafeXml.looksLikeXml(member.bytes()) || READ_NAME.matcher(member.name()).matches()) {
        warnings.add(Telegrams.read(member.path(), member.bytes()));
      }
    } catch (BadInputException e) {
      problems.add(e);
    }
  }
}
