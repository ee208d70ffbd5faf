package org.quakebrake.ejb.asset;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.InspectionRule;
import org.quakebrake.core.asset.InspectionTable;
import org.quakebrake.core.asset.InspectionTableRules;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.ejb.railway.ChangeReview;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.formats.imports.Changes;

/** The railway's own inspection table, which is only ever replaced whole. */
@ApplicationScoped
public class InspectionTables {
  private static final String SUBJECT = "inspection table";

  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private CurrentSettings settings;
  @Inject private ChangeReview review;
  @Inject private AuditLog audit;

  /**
   * Replaces the table, unless it has changed since the editor saw it. Null stands for the example,
   * in both.
   */
  public void replace(
      Editor editor, @Nullable InspectionTable seen, @Nullable InspectionTable table) {
    if (table != null) {
      InspectionTableRules.checked(
          Phrase.of("rule.table"), table, index -> Phrase.of("rule.row", index + 1));
    }
    revisions.change(
        ReferencePart.ASSETS,
        () -> {
          InspectionTable before = inForce(stored());
          ItemVersion.requireUnchanged(inForce(seen), before, InspectionTables::version);
          review.approve(editor, SUBJECT, effect(table));
          audit.record(
              editor.name(),
              table == null ? "table.reset" : "table.change",
              SUBJECT,
              version(before).values() + " → " + version(inForce(table)).values());
          store(table);
        });
  }

  /** What importing a table would do. Its items are the kinds of structure. */
  public AssetPlan plan(InspectionTable table) {
    return new AssetPlan(
        Changes.of(byKind(inForce(stored())), byKind(table), List.of()),
        List.of(),
        effect(table),
        () -> store(table));
  }

  /** Null while the railway goes by the example. */
  public @Nullable InspectionTable stored() {
    List<InspectionRule> rules = rows().stream().map(InspectionRuleRow::rule).toList();
    return rules.isEmpty() ? null : new InspectionTable(rules);
  }

  private InspectionTable inForce(@Nullable InspectionTable own) {
    return RailwayAssets.NONE.withTable(own).table(settings.get());
  }

  private void store(@Nullable InspectionTable table) {
    List<InspectionRule> rules = table == null ? List.of() : table.rules();
    rows().stream().skip(rules.size()).forEach(entities::remove);
    for (int ordinal = 0; ordinal < rules.size(); ordinal++) {
      entities.merge(new InspectionRuleRow(ordinal, rules.get(ordinal)));
    }
  }

  private List<InspectionRuleRow> rows() {
    return entities
        .createQuery(
            "select r from InspectionRuleRow r order by r.ordinal", InspectionRuleRow.class)
        .getResultList();
  }

  private static UnaryOperator<RailwayConfiguration> effect(@Nullable InspectionTable table) {
    return railway -> railway.withAssets(railway.assets().withTable(table));
  }

  private static Map<String, List<String>> byKind(InspectionTable table) {
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    for (StructureKind kind : StructureKind.values()) {
      kinds.put(kind.wireName(), describe(table, kind));
    }
    return kinds;
  }

  private static ItemVersion version(InspectionTable table) {
    ItemVersion version = new ItemVersion(Phrase.of("rule.table"));
    for (StructureKind kind : StructureKind.values()) {
      version.with(kind.phrase(), String.join("; ", describe(table, kind)));
    }
    return version;
  }

  private static List<String> describe(InspectionTable table, StructureKind kind) {
    return table.rulesFor(kind).stream()
        .map(
            rule ->
                Stream.of(
                        bound("SI", rule.siKine()),
                        bound("gal", rule.peakGal()),
                        bound("I", rule.intensity()),
                        rule.due().method().wireName(),
                        rule.due().limitKmH() == null ? "" : rule.due().limitKmH() + " km/h")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static String bound(String measure, @Nullable Double value) {
    return value == null ? "" : measure + "≥" + Decimals.plain(value);
  }
}
