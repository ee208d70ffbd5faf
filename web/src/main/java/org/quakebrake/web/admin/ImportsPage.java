package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.FileUploadEvent;
import org.primefaces.model.file.UploadedFile;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.ejb.imports.Imports;
import org.quakebrake.ejb.imports.Upload;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.formats.imports.Changes;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.imports.ImportReport;

/** Takes a file, shows what it would change, and imports it once that is confirmed. */
@Named
@ViewScoped
public class ImportsPage implements Serializable {
  @Inject private Imports imports;
  @Inject private ReferenceData reference;
  @Inject private Outcomes outcomes;
  @Inject private Confirmation confirmation;
  @Inject private Texts texts;

  private boolean adding;
  private boolean overwriting;
  private transient @Nullable Upload pending;
  private transient @Nullable ImportReport preview;

  /** Read by the progress bar's requests while the import's own request is still running. */
  private volatile int percent;

  public void receive(FileUploadEvent event) {
    ImportKind kind =
        (ImportKind) Objects.requireNonNull(event.getComponent().getAttributes().get("kind"));
    UploadedFile file = event.getFile();
    discard();
    outcomes.attempt(
        () -> {
          Upload upload =
              Upload.of(kind, file.getFileName(), Uploads.bytesOf(file, Upload.mostBytes()))
                  .adding(adding)
                  .overwriting(overwriting);
          preview = imports.preview(upload);
          pending = upload;
        });
  }

  public void confirm() {
    Upload upload = pending;
    percent = 0;
    confirmation.submitShown(
        editor -> {
          if (upload == null) {
            throw new Refusal(texts.text("imports.chooseAgain"));
          }
          Changes changes =
              imports.apply(editor, upload, share -> percent = (int) (share * 100)).changes();
          outcomes.tell(
              upload.kind() == ImportKind.TIMETABLE ? "imports.doneTimetable" : "imports.done",
              upload.name(),
              changes.added(),
              changes.changed(),
              changes.removed());
          discard();
        },
        preview == null ? List.of() : preview.weakenings());
  }

  /** Frees the file, which may be large. */
  public void discard() {
    pending = null;
    preview = null;
    percent = 0;
  }

  public List<ImportKind> getKinds() {
    return List.of(
        ImportKind.TIMETABLE,
        ImportKind.SEGMENTS,
        ImportKind.STATIONS,
        ImportKind.HISTORY,
        ImportKind.SITES,
        ImportKind.POSTS,
        ImportKind.TEAMS,
        ImportKind.STRUCTURES,
        ImportKind.INSPECTION_TABLE);
  }

  /** How many items of the kind there are now. */
  public int present(ImportKind kind) {
    return switch (kind) {
      case STATIONS -> reference.stations().size();
      case SEGMENTS -> reference.segments().all().size();
      case TIMETABLE -> reference.timetable().map(Timetable::tripCount).orElse(0);
      case SITES -> reference.sites().tableSize();
      case STRUCTURES -> reference.assets().structures().size();
      case TEAMS -> reference.assets().teams().size();
      case POSTS -> reference.assets().posts().size();
      case INSPECTION_TABLE ->
          Optional.ofNullable(reference.assets().ownTable())
              .map(own -> own.rules().size())
              .orElse(0);
      case HISTORY -> reference.history().size();
    };
  }

  public int getMaxMegabytes() {
    return Upload.mostBytes() >> 20;
  }

  public boolean isAdding() {
    return adding;
  }

  public void setAdding(boolean adding) {
    this.adding = adding;
  }

  public boolean isOverwriting() {
    return overwriting;
  }

  public void setOverwriting(boolean overwriting) {
    this.overwriting = overwriting;
  }

  public @Nullable ImportReport getPreview() {
    return preview;
  }

  public int getPercent() {
    return percent;
  }
}
