package org.quakebrake.ejb.asset;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.criteria.CriteriaQuery;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.HandEditStore;
import org.quakebrake.ejb.edit.HandEdits;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.ejb.railway.ChangeReview;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.formats.imports.Changes;

/**
 * The stored structures, teams and posts. An import adds and corrects, removes none, and keeps what
 * was set or withdrawn by hand. An edit is refused if the item has changed since its editor saw it.
 */
@ApplicationScoped
public class StoredAssets {
  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private ReferenceData reference;
  @Inject private HandEditStore handEdits;
  @Inject private InspectionTables tables;
  @Inject private RecountCheck recount;
  @Inject private ChangeReview review;
  @Inject private AuditLog audit;

  /** The rules, for the railway as it is stored now. */
  public AssetRules rules() {
    revisions.catchUp(Set.of(ReferencePart.SEGMENTS, ReferencePart.ASSETS));
    return new AssetRules(reference.segments(), reference.assets().teams());
  }

  /** Adds an item, or restores a withdrawn one with these values. */
  public <T> void add(Editor editor, AssetType<T> type, T typed) {
    T item = type.checked(typed, rules());
    String id = type.id(item);
    revisions.change(
        ReferencePart.ASSETS,
        () -> {
          if (entities.find(type.rowType(), id) != null) {
            throw new BadInputException(type.named(item), Phrase.of("edit.idTaken"));
          }
          approve(editor, type, item, item);
          audit.record(editor.name(), type.word() + ".add", id, type.version(item).values());
          entities.persist(type.row(item));
          note(type, edits -> edits.edited(id, item));
        });
  }

  public <T> void correct(Editor editor, AssetType<T> type, T seen, T typed) {
    T item = type.checked(typed, rules());
    String id = type.id(seen);
    if (!id.equals(type.id(item))) {
      throw new IllegalArgumentException("a correction keeps the id " + id);
    }
    revisions.change(
        ReferencePart.ASSETS,
        () -> {
          requireUnchanged(type, seen);
          approve(editor, type, seen, item);
          audit.record(
              editor.name(),
              type.word() + ".correct",
              id,
              type.version(seen).values() + " → " + type.version(item).values());
          entities.merge(type.row(item));
          note(type, edits -> edits.edited(id, seen));
        });
  }

  /** Takes an item out, and keeps imports from bringing it back. */
  public <T> void withdraw(Editor editor, AssetType<T> type, T seen) {
    String id = type.id(seen);
    revisions.change(
        ReferencePart.ASSETS,
        () -> {
          requireUnchanged(type, seen);
          approve(editor, type, seen, null);
          audit.record(editor.name(), type.word() + ".withdraw", id, type.version(seen).values());
          entities.remove(entities.find(type.rowType(), id));
          note(type, edits -> edits.withdrawn(id, seen));
        });
  }

  /** The withdrawn items, as they last stood. */
  public <T> List<T> withdrawn(AssetType<T> type) {
    return revisions.read(() -> handEdits.read(type.type()).withdrawals());
  }

  /** What storing a list would do; {@code source} names it in a refusal. */
  public <T> AssetPlan plan(String source, AssetType<T> type, List<T> listed, boolean overwriting) {
    Map<String, T> stored = stored(type);
    HandEdits<T> edits = handEdits.read(type.type());
    Map<String, T> given = new LinkedHashMap<>();
    for (T item : listed) {
      String id = type.id(item);
      if (overwriting) {
        edits.forget(id);
      }
      edits
          .importing(id, item, stored.get(id), type::merged)
          .ifPresent(merged -> given.put(id, merged));
    }
    Map<String, T> outcome = new HashMap<>(stored);
    outcome.putAll(given);
    return new AssetPlan(
        Changes.of(stored, given, List.of()),
        edits.notes(),
        effect(Phrase.verbatim(source), type, outcome.values()),
        () -> {
          given.forEach(
              (id, item) -> {
                if (!stored.containsKey(id)) {
                  entities.persist(type.row(item));
                } else if (!item.equals(stored.get(id))) {
                  entities.merge(type.row(item));
                }
              });
          handEdits.write(edits);
        });
  }

  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.ASSETS) {
      RailwayAssets assets = RailwayAssets.NONE.withTable(tables.stored());
      for (AssetType<?> type : List.of(new StructureType(), new TeamType(), new PostType())) {
        assets = withStored(assets, type);
      }
      reference.setAssets(assets);
    }
  }

  private <T> RailwayAssets withStored(RailwayAssets assets, AssetType<T> type) {
    return type.with(assets, stored(type).values().stream().sorted(type.order()).toList());
  }

  private <T> void approve(Editor editor, AssetType<T> type, T subject, @Nullable T wanted) {
    Map<String, T> outcome = stored(type);
    outcome.compute(type.id(subject), (id, before) -> wanted);
    review.approve(editor, type.id(subject), effect(type.named(subject), type, outcome.values()));
  }

  private <T> UnaryOperator<RailwayConfiguration> effect(
      Phrase source, AssetType<T> type, Collection<T> outcome) {
    List<T> all = outcome.stream().sorted(type.order()).toList();
    recount.require(source, type.with(reference.assets(), all).posts());
    return railway -> railway.withAssets(type.with(railway.assets(), all));
  }

  private <T> void requireUnchanged(AssetType<T> type, T seen) {
    AssetRow<T> row = entities.find(type.rowType(), type.id(seen));
    ItemVersion.requireUnchanged(seen, row == null ? null : row.asset(), type::version);
  }

  private <T> void note(AssetType<T> type, Consumer<HandEdits<T>> edit) {
    HandEdits<T> edits = handEdits.read(type.type());
    edit.accept(edits);
    handEdits.write(edits);
  }

  private <T> Map<String, T> stored(AssetType<T> type) {
    Map<String, T> stored = new HashMap<>();
    rows(type.rowType()).stream()
        .map(AssetRow::asset)
        .forEach(item -> stored.put(type.id(item), item));
    return stored;
  }

  private <R> List<R> rows(Class<R> rowType) {
    CriteriaQuery<R> all = entities.getCriteriaBuilder().createQuery(rowType);
    return entities.createQuery(all.select(all.from(rowType))).getResultList();
  }
}
