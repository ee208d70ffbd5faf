package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.StreamedContent;
import org.quakebrake.ejb.audit.AuditEntry;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.audit.AuditSearch;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.web.page.Downloads;

/** Searches and exports the audit log. */
@Named
@ViewScoped
public class AuditPage implements Serializable {
  private static final int MAX_EXPORTED = 100_000;

  @Inject private AuditLog audit;
  @Inject private Fields fields;

  private String search = "";
  private @Nullable LocalDate from;
  private @Nullable LocalDate to;
  private final Paged<AuditEntry> rows =
      new Paged<>(
          () -> audit.count(wanted()), (first, count) -> audit.find(wanted(), first, count));

  public StreamedContent getCsv() {
    CsvWriter csv = new CsvWriter("time", "who", "action", "subject", "detail");
    for (AuditEntry entry : audit.find(wanted(), 0, MAX_EXPORTED)) {
      csv.row(entry.at(), entry.who(), entry.action(), entry.subject(), entry.detail());
    }
    return Downloads.csv("audit-log.csv", csv.bytes());
  }

  private AuditSearch wanted() {
    return new AuditSearch(
        search,
        "",
        from == null ? null : fields.startOf(from),
        to == null ? null : fields.startOf(to.plusDays(1)));
  }

  public int getMaxExported() {
    return MAX_EXPORTED;
  }

  public Paged<AuditEntry> getRows() {
    return rows;
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String search) {
    this.search = search;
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
}
