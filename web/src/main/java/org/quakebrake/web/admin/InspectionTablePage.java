package org.quakebrake.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.StreamedContent;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.InspectionRule;
import org.quakebrake.core.asset.InspectionTable;
import org.quakebrake.core.asset.InspectionTableRules;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.Measured;
import org.quakebrake.ejb.asset.InspectionTables;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.formats.asset.InspectionTableFile;
import org.quakebrake.web.page.Downloads;

/** Edits the railway's inspection table, and stores all its rows in one step. */
@Named
@ViewScoped
public class InspectionTablePage implements Serializable {
  @Inject private InspectionTables tables;
  @Inject private ReferenceData reference;
  @Inject private CurrentSettings settings;
  @Inject private Outcomes outcomes;
  @Inject private Fields fields;
  @Inject private Texts texts;
  @Inject private Confirmation confirmation;

  private final ArrayList<TypedCells> rows = new ArrayList<>();

  /** The railway's own table as the form started from it; null for the example. */
  private transient @Nullable InspectionTable seen;

  /** Shows the table in force, in place of whatever was typed. */
  @PostConstruct
  public void load() {
    see();
    rows.clear();
    inForce().rules().forEach(rule -> rows.add(formOf(rule)));
  }

  /** Puts a copy of a row below it, as the start of a new rule. */
  public void copy(int index) {
    if (rows.size() < InspectionTableRules.MOST_RULES) {
      TypedCells copy = new TypedCells();
      copy.getCells().putAll(rows.get(index).getCells());
      rows.add(index + 1, copy);
    }
  }

  public void remove(int index) {
    if (rows.size() > 1) {
      rows.remove(index);
    }
  }

  public void save() {
    confirmation.submit(
        editor -> {
          tables.replace(editor, seen, typed());
          outcomes.tell("table.saved");
          load();
        },
        this::see);
  }

  public void reset() {
    confirmation.ask(
        texts.text("table.confirmReset"),
        editor -> {
          tables.replace(editor, seen, null);
          outcomes.tell("table.wasReset");
          load();
        },
        this::load);
  }

  public StreamedContent getCsv() {
    return Downloads.csv("inspection-table.csv", InspectionTableFile.write(inForce()));
  }

  public boolean isExample() {
    return seen == null;
  }

  public List<TypedCells> getRows() {
    return rows;
  }

  public List<StructureKind> getKinds() {
    return List.of(StructureKind.values());
  }

  public List<Measured.Inspection> getMethods() {
    return List.of(Measured.Inspection.values());
  }

  private void see() {
    seen = reference.assets().ownTable();
  }

  private InspectionTable inForce() {
    return reference.assets().table(settings.get());
  }

  private InspectionTable typed() {
    List<InspectionRule> rules = new ArrayList<>();
    for (TypedCells row : rows) {
      try {
        rules.add(ruleOf(row));
      } catch (Refusal refusal) {
        throw new Refusal(
            texts.text("table.badRow", rules.size() + 1, String.valueOf(refusal.getMessage())));
      }
    }
    return new InspectionTable(rules);
  }

  private InspectionRule ruleOf(TypedCells row) {
    Optional<Double> named = InspectionTableFile.intensityClass(row.get("intensity"));
    return new InspectionRule(
        StructureKind.valueOf(row.get("kind")),
        fields.kine("table.siKine", row.get("siKine")),
        fields.gal("table.peakGal", row.get("peakGal")),
        named.isPresent()
            ? named.get()
            : fields.optionalNumber(
                "table.intensity",
                row.get("intensity"),
                InspectionTableRules.LEAST_INTENSITY,
                InspectionTableRules.MOST_INTENSITY),
        new InspectionDue(
            Measured.Inspection.valueOf(row.get("due")),
            fields.optionalWhole(
                "table.limit",
                row.get("limit"),
                InspectionTableRules.LEAST_KM_H,
                InspectionTableRules.MOST_KM_H)));
  }

  private static TypedCells formOf(InspectionRule rule) {
    return new TypedCells()
        .with("kind", rule.kind().name())
        .withNumber("siKine", rule.siKine())
        .withNumber("peakGal", rule.peakGal())
        .withNumber("intensity", rule.intensity())
        .with("due", rule.due().method().name())
        .with("limit", Objects.toString(rule.due().limitKmH(), ""));
  }
}
