package org.quakebrake.analysis.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.railway.Segments;

/**
 * Tasks as an Excel workbook. Its cells have types, so a note is never run as a formula, nor a name
 * such as 1-2 read as a date.
 */
public final class TaskSpreadsheet {
  public static final String MEDIA_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  /** A cell holds no more. */
  private static final int LONGEST_TEXT = 32_767;

  /** Excel reads this as the character of that number, unless its underscore is so written too. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private record Field<T>(String heading, int width, Function<T, @Nullable Object> value) {}

  private record StepOf(InspectionTask task, TaskRecord.Step step) {}

  private final ReportWords words;
  private final RailwayNames names;
  private final Status status;

  public TaskSpreadsheet(
      ReportWords words, Segments segments, RailwayAssets assets, Status status) {
    this.words = words;
    this.names = new RailwayNames(segments, assets, words);
    this.status = status;
  }

  /** One sheet of the tasks, and one of every assignment and report. */
  public byte[] write(List<TaskRecord> tasks) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "QuakeBrake", "1.0")) {
      sheet(book, "sheet.tasks", taskFields(), tasks);
      sheet(
          book,
          "sheet.steps",
          stepFields(),
          tasks.stream()
              .flatMap(one -> one.history().stream().map(step -> new StepOf(one.task(), step)))
              .sorted(Comparator.comparing(row -> row.step().at()))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private List<Field<TaskRecord>> taskFields() {
    return List.of(
        field("line", 18, task -> task.site().line()),
        field("segment", 26, task -> names.segment(task.site().segment())),
        field("kmFrom", 10, task -> task.site().kmFrom()),
        field("kmTo", 10, task -> task.site().kmTo()),
        field("kind", 12, task -> words.phrase(task.site().kind().phrase())),
        field("structure", 24, task -> names.structure(task.site())),
        field("method", 16, task -> words.name("method", task.due().method())),
        field("limitAfter", 14, task -> task.due().limitKmH()),
        field("upperGal", 14, task -> Math.round(task.level().peakGal())),
        field("upperSi", 14, task -> Math.round(task.level().siKine() * 10) / 10.0),
        field("train", 22, task -> words.name("stranded", task.stranded())),
        field("state", 12, task -> words.name("task", task.state())),
        field("team", 20, task -> names.team(task.team())),
        field("opened", 20, InspectionTask::opened),
        result("reported", 20, InspectionTask.Result::at),
        result("reporter", 18, InspectionTask.Result::reporter),
        result("login", 14, InspectionTask.Result::by),
        result("note", 50, InspectionTask.Result::note),
        new Field<>(
            "photographs",
            12,
            one -> one.steps().stream().mapToInt(TaskRecord.Step::photographs).sum()),
        field("status", 12, task -> words.name("status", status)),
        field("task", 38, InspectionTask::id),
        field("alert", 38, InspectionTask::alert));
  }

  private List<Field<StepOf>> stepFields() {
    return List.of(
        new Field<>("time", 20, row -> row.step().at()),
        new Field<>("segment", 26, row -> names.segment(row.task().site().segment())),
        new Field<>("kmFrom", 10, row -> row.task().site().kmFrom()),
        new Field<>("kmTo", 10, row -> row.task().site().kmTo()),
        new Field<>("event", 26, row -> row.step().event(words)),
        new Field<>("who", 20, row -> row.step().who(names)),
        new Field<>("login", 14, row -> row.step().by()),
        new Field<>("note", 50, row -> row.step().note()),
        new Field<>("photographs", 12, row -> row.step().photographs()),
        new Field<>("status", 12, row -> words.name("status", status)),
        new Field<>("task", 38, row -> row.task().id()));
  }

  private static Field<TaskRecord> field(
      String heading, int width, Function<InspectionTask, @Nullable Object> value) {
    return new Field<>(heading, width, one -> value.apply(one.task()));
  }

  private static Field<TaskRecord> result(
      String heading, int width, Function<InspectionTask.Result, Object> value) {
    return field(
        heading, width, task -> Optional.ofNullable(task.result()).map(value).orElse(null));
  }

  private <T> void sheet(Workbook book, String name, List<Field<T>> fields, List<T> rows) {
    Worksheet sheet =
        book.newWorksheet(words.text(status == Status.EXERCISE ? name + ".exercise" : name));
    for (int column = 0; column < fields.size(); column++) {
      Field<T> field = fields.get(column);
      sheet.width(column, field.width());
      sheet.value(0, column, words.text("column." + field.heading()));
      sheet.style(0, column).bold().set();
      for (int row = 0; row < rows.size(); row++) {
        cell(sheet, row + 1, column, field.value().apply(rows.get(row)));
      }
    }
    sheet.freezePane(0, 1);
  }

  private void cell(Worksheet sheet, int row, int column, @Nullable Object value) {
    if (value instanceof Number number) {
      sheet.value(row, column, number);
    } else if (value instanceof Instant time) {
      sheet.value(
          row, column, LocalDateTime.ofInstant(time.truncatedTo(ChronoUnit.SECONDS), words.zone()));
      sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
    } else if (value instanceof String text && !text.isEmpty()) {
      String plain = ESCAPE.matcher(text).replaceAll("_x005F_");
      sheet.value(row, column, plain.substring(0, Math.min(plain.length(), LONGEST_TEXT)));
      // Formatted as text, a cell stays text when somebody edits it.
      sheet.style(row, column).format("@").set();
    }
  }
}
