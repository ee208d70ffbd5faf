package org.quakebrake.ejb.shaking;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.quakebrake.core.shaking.SiteAmplification.Surveyed;
import org.quakebrake.formats.input.Json;

/** The table of site amplification. It is only ever replaced or read whole, so it is one row. */
@SuppressWarnings("UnusedVariable") // Hibernate reads the id.
@Entity
@Table(name = "site_table")
class SiteTableRow {
  static final int ID = 1;

  @Id private int id;
  private String document;

  protected SiteTableRow() {}

  SiteTableRow(List<Surveyed> sites) {
    id = ID;
    document = Json.write(sites);
  }

  List<Surveyed> sites() {
    return List.of(Json.read("stored site table", document, Surveyed[].class));
  }
}
