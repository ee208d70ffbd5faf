package org.quakebrake.formats.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.miniseed.SeedScan;
import org.quakebrake.formats.station.StationXml;

/**
 * Finds and reads the records in files, archives and folders. A format is known by its content. A
 * record that cannot be read is reported, and the others are still read. What is skipped without
 * the loss of a record is named in a note.
 */
public final class Recordings {
  private static final Pattern RECORD_NAME =
      Pattern.compile("(?i).*\\.((UD|NS|EW)[12]?|m(ini)?seed[23]?)");
  private static final Pattern READ_NAME =
      Pattern.compile("(?i).*\\.((UD|NS|EW)[12]?|m(ini)?seed[23]?|csv|xml|gz|tgz|tar|zip)");

  private final Consumer<Recording> records;
  private final Consumer<BadInputException> problems;
  private final Consumer<Phrase> notes;
  private final KnetRecords knet;
  private final MiniSeedRecords miniSeed;
  private final Set<Path> opened = new HashSet<>();
  private final List<BadInputException> onlyStationXml = new ArrayList<>();
  private final List<String> descriptions = new ArrayList<>();

  /** Held back while a file is parsed, so that a caller's failure is not blamed on the file. */
  private final Deque<Runnable> results = new ArrayDeque<>();

  private int recognised;

  /** Carries a refusal by the caller past the handling of the file's own problems. */
  private static final class CallerRefusal extends RuntimeException {
    private final BadInputException refusal;

    CallerRefusal(BadInputException refusal) {
      this.refusal = refusal;
    }
  }

  private Recordings(
      Consumer<Recording> records, Consumer<BadInputException> problems, Consumer<Phrase> notes) {
    this.records = records;
    this.problems = problems;
    this.notes = notes;
    this.knet =
        new KnetRecords(this::found, problem -> results.add(() -> problems.accept(problem)), notes);
    this.miniSeed = new MiniSeedRecords(records, problems, notes);
  }

  /** Hands over each record as soon as it is whole, so that few are in memory at once. */
  public static void read(
      List<Path> paths,
      Consumer<Recording> records,
      Consumer<BadInputException> problems,
      Consumer<Phrase> notes) {
    Recordings reader = new Recordings(records, problems, notes);
    paths.forEach(reader::readPath);
    reader.knet.finish();
    reader.deliver();
    reader.miniSeed.finish();
    if (reader.miniSeed.isEmpty()) {
      reader.onlyStationXml.forEach(problems);
      reader.descriptions.forEach(file -> notes.accept(Phrase.of("record.idleStationXml", file)));
    }
  }

  private void readPath(Path path) {
    int recognisedBefore = recognised;
    int descriptionsBefore = descriptions.size();
    for (Path file :
        Files.isDirectory(path)
            ? RecordFiles.under(path, problems, notes)
            : RecordFiles.withItsComponents(path)) {
      if (opened.add(file.toAbsolutePath().normalize())) {
        readFile(file, file.equals(path));
      } else {
        recognised++;
      }
    }
    if (recognised == recognisedBefore) {
      BadInputException problem = new BadInputException(path.toString(), Phrase.of("record.none"));
      if (descriptions.size() > descriptionsBefore) {
        onlyStationXml.add(problem);
      } else {
        problems.accept(problem);
      }
    }
  }

  private void readFile(Path file, boolean named) {
    try {
      Archives.forEach(file.toString(), Limits.read(file), member -> take(file, member, named));
    } catch (CallerRefusal e) {
      throw e.refusal;
    } catch (BadInputException e) {
      if (named || READ_NAME.matcher(file.toString()).matches()) {
        recognised++;
        problems.accept(e);
      } else {
        notes.accept(Phrase.of("record.skippedBlock", e.phrase()));
      }
    }
  }

  private void take(Path file, Archives.Member member, boolean named) {
    try {
      boolean refusedByName = named && member.path().equals(file.toString());
      if (!sort(file.toAbsolutePath().normalize(), member) && !refusedByName) {
        notes.accept(Phrase.of("record.notARecord", member.path()));
      }
    } catch (BadInputException e) {
      results.add(() -> problems.accept(e));
    }
    try {
      deliver();
    } catch (BadInputException e) {
      throw new CallerRefusal(e);
    }
  }

  private void deliver() {
    while (!results.isEmpty()) {
      results.removeFirst().run();
    }
  }

  /** Hands a file to its reader, and tells whether it has one. */
  private boolean sort(Path file, Archives.Member member) {
    byte[] bytes = member.bytes();
    if (StationXml.looksLikeStationXml(bytes)) {
      descriptions.add(member.path());
      miniSeed.describe(member, file);
      return true;
    }
    recognised++;
    if (KnetFile.looksLikeKnet(bytes)) {
      knet.add(KnetFile.read(member.path(), bytes));
    } else if (MiniSeed.looksLikeMiniSeed(bytes)) {
      return readMiniSeed(file, member);
    } else if (KnetCsv.looksLikeKnetCsv(bytes)) {
      knet.add(KnetCsv.read(member));
    } else if (JmaCsv.looksLikeJma(bytes)) {
      found(JmaCsv.read(member));
    } else if (RecordCsv.looksLikeRecord(bytes)) {
      found(RecordCsv.read(member, notes));
    } else if (!readMiniSeed(file, member)) {
      recognised--;
      return false;
    }
    return true;
  }

  /** miniSEED may start anywhere in a file: after a volume's headers, or a block that was lost. */
  private boolean readMiniSeed(Path file, Archives.Member member) {
    byte[] bytes = member.bytes();
    SeedScan scan = SeedScan.of(member.path(), bytes);
    if (scan.foundRecords()) {
      miniSeed.add(member.path(), scan, Objects.requireNonNull(file.getParent()));
      return true;
    }
    if ((MiniSeed.looksLikeMiniSeed(bytes) || scan.isVolume()) && !scan.skipped().isEmpty()) {
      throw scan.skipped().get(0).problem();
    }
    if (RECORD_NAME.matcher(member.name()).matches()
        || (bytes.length == 0 && member.name().toLowerCase(Locale.ROOT).endsWith(".csv"))) {
      throw new BadInputException(
          member.path(),
          bytes.length == 0 ? Phrase.of("file.empty") : Phrase.of("record.badStart"));
    }
    return false;
  }

  private void found(Recording recording) {
    results.add(() -> records.accept(recording));
  }
}
