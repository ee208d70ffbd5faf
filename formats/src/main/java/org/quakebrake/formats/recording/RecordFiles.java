package org.quakebrake.formats.recording;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** Works out which files on disk a path stands for. */
public final class RecordFiles {
  /** The part of a file's name that differs between the three components of one record. */
  private static final Pattern COMPONENT =
      Pattern.compile(
          "(?i)(?<=\\.)(UD|NS|EW)(?=[12]?(\\.gz)?$)|(?<=[._][A-Z][NLG])[ZNE123](?=[._]|$)");

  private RecordFiles() {}

  /**
   * The files in a folder and those within it, without hidden ones, in the order of their names.
   */
  public static List<Path> under(
      Path folder, Consumer<BadInputException> problems, Consumer<Phrase> notes) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              return inner.equals(folder) || admits(inner, attributes, notes)
                  ? FileVisitResult.CONTINUE
                  : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (admits(file, attributes, notes)) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              if (!(e instanceof FileSystemLoopException)) {
                problems.accept(
                    new BadInputException(file.toString(), Phrase.of("file.unreadable"), e));
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      problems.accept(new BadInputException(folder.toString(), Phrase.of("file.unsearchable"), e));
    }
    Collections.sort(files);
    return files;
  }

  /** Naming one component of a record stands for all three. */
  static List<Path> withItsComponents(Path file) {
    String name = String.valueOf(file.getFileName());
    Matcher component = COMPONENT.matcher(name);
    if (!Files.isRegularFile(file) || !component.find()) {
      return List.of(file);
    }
    Stream<String> others =
        component.group().length() == 2
            ? Stream.of("UD", "NS", "EW", "ud", "ns", "ew")
            : Stream.of("Z", "N", "E", "1", "2", "3");
    return Stream.concat(
            Stream.of(file),
            others
                .filter(other -> !other.equalsIgnoreCase(component.group()))
                .map(
                    other ->
                        name.substring(0, component.start())
                            + other
                            + name.substring(component.end()))
                .map(file::resolveSibling)
                .filter(Files::isRegularFile))
        .toList();
  }

  /** Names what it leaves out, but for a file manager's own notes. */
  private static boolean admits(Path path, BasicFileAttributes attributes, Consumer<Phrase> notes) {
    String name = String.valueOf(path.getFileName());
    if (name.startsWith("._") || name.equals(".DS_Store") || name.equals("__MACOSX")) {
      return false;
    }
    if (name.startsWith(".")) {
      notes.accept(Phrase.of("record.hidden", path.toString()));
      return false;
    }
    if (!attributes.isRegularFile() && !attributes.isDirectory()) {
      notes.accept(Phrase.of("record.notAFile", path.toString()));
      return false;
    }
    return true;
  }
}
