package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.ejb.history.HypocentreFilter;
import org.quakebrake.ejb.history.Hypocentres;
import org.quakebrake.ejb.history.StoredHypocentre;
import org.quakebrake.web.page.Format;

/** Adds, corrects and withdraws single hypocentres. */
@Named
@ViewScoped
public class HypocentresPage implements Serializable {
  @Inject private Hypocentres hypocentres;
  @Inject private Outcomes outcomes;
  @Inject private Fields fields;
  @Inject private Confirmation confirmation;
  @Inject private Texts texts;
  @Inject private Format format;

  private @Nullable LocalDate from;
  private @Nullable LocalDate to;
  private String leastMagnitude = "";
  private boolean ownOnly;
  private transient HypocentreFilter filter = HypocentreFilter.ALL;
  private final Paged<StoredHypocentre> rows =
      new Paged<>(
          () -> (long) hypocentres.count(filter),
          (first, count) -> hypocentres.search(filter, first, count));
  private HypocentreForm form = new HypocentreForm();

  /** The version that the form started from; null while adding. */
  private transient @Nullable StoredHypocentre seen;

  public void search() {
    outcomes.attempt(
        () ->
            filter =
                new HypocentreFilter(
                    from == null ? null : fields.startOf(from),
                    to == null ? null : fields.startOf(to.plusDays(1)).minusNanos(1),
                    fields.optionalNumber("hypocentres.least", leastMagnitude, -5, 10),
                    null,
                    null,
                    0,
                    ownOnly ? Boolean.TRUE : null));
    rows.rewind();
  }

  public void startAdding() {
    seen = null;
    form = new HypocentreForm();
  }

  /** The list may have been drawn long ago, so the form takes what is stored now. */
  public void startEditing(StoredHypocentre listed) {
    StoredHypocentre current = hypocentres.find(listed.id()).orElse(listed);
    seen = current;
    form = formOf(current);
  }

  public void save() {
    confirmation.submit(
        editor -> {
          if (seen == null) {
            hypocentres.add(editor, form.hypocentre(fields));
          } else {
            hypocentres.correct(editor, seen, form.hypocentre(fields));
          }
          outcomes.tell("hypocentres.saved");
        },
        this::rebase);
  }

  public void withdraw(StoredHypocentre stored) {
    confirmation.ask(
        texts.text("hypocentres.confirmWithdraw", format.dateTime(stored.hypocentre().time())),
        editor -> {
          hypocentres.withdraw(editor, stored);
          outcomes.tell("hypocentres.withdrawn");
        },
        () -> {});
  }

  private void rebase() {
    StoredHypocentre was = Objects.requireNonNull(seen);
    StoredHypocentre is = hypocentres.find(was.id()).orElse(was);
    form.rebase(formOf(was), formOf(is));
    seen = is;
  }

  private HypocentreForm formOf(StoredHypocentre stored) {
    return new HypocentreForm(stored.hypocentre(), format.getZone());
  }

  public Paged<StoredHypocentre> getRows() {
    return rows;
  }

  public @Nullable LocalDate getFrom() {
    return from;
  }

  public void setFrom(@Nullable LocalDate from) {
    this.from = from;
  }

  public @Nullable LocalDate getTo() {
    return to;
  }

  public void setTo(@Nullable LocalDate to) {
    this.to = to;
  }

  public String getLeastMagnitude() {
    return leastMagnitude;
  }

  public void setLeastMagnitude(String leastMagnitude) {
    this.leastMagnitude = leastMagnitude;
  }

  public boolean isOwnOnly() {
    return ownOnly;
  }

  public void setOwnOnly(boolean ownOnly) {
    this.ownOnly = ownOnly;
  }

  public HypocentreForm getForm() {
    return form;
  }
}
