package org.quakebrake.web.admin;

import jakarta.annotation.PostConstruct;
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
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.PageAddress;
import org.quakebrake.web.page.TypedTime;

/** Searches and exports the audit log. */
@Named
@ViewScoped
public class AuditPage implements Serializable {
  private static final int MAX_EXPORTED = 100_000;

  @Inject private AuditLog audit;
  @Inject private Fields fields;
  @Inject private Format format;

  private String search = "";
  private @Nullable LocalDate from;
  private @Nullable LocalDate to;
  private final Paged<AuditEntry> rows =
      new Paged<>(
          () -> audit.count(wanted()), (first, count) -> audit.find(wanted(), first, count));

  @PostConstruct
  void readAddress() {
    search = PageAddress.parameter("search").orElse("");
    from = day("from");
    to = day("to");
  }

  public void keepInAddress() {
    new PageAddress().with("search", search).with("from", from).with("to", to).show();
  }

  public StreamedContent getCsv() {
    CsvWriter csv = new CsvWriter("time", "who", "action", "subject", "detail");
    for (AuditEntry entry : audit.find(wanted(), 0, MAX_EXPORTED)) {
      csv.row(entry.at(), entry.who(), entry.action(), entry.subject(), entry.detail());
    }
    return Downloads.csv("audit-log.csv", csv.bytes());
  }

  private AuditSearch wanted() {
    return new AuditSearch(
        AuditWording.spellings(search, format.getZone()),
        AuditWording.actionsNamed(search),
        "",
        from == null ? null : fields.startOf(from),
        to == null ? null : fields.startOf(to.plusDays(1)));
  }

  private static @Nullable LocalDate day(String parameter) {
    return PageAddress.parameter(parameter)
        .flatMap(TypedTime::parse)
        .map(time -> time.start().toLocalDate())
        .orElse(null);
  }

  /** An entry's subject or detail, with its times in the railway's zone like the entry's own. */
  public String inZone(String text) {
    return AuditWording.inZone(text, format.getZone());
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
