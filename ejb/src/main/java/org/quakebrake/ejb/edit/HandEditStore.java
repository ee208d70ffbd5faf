package org.quakebrake.ejb.edit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Station;

/** The stored {@link HandEdits}. They change under the lock of the part that they belong to. */
@ApplicationScoped
public class HandEditStore {
  private static final Map<Class<?>, String> KINDS =
      Map.of(
          Segment.class,
          "Segment",
          Station.class,
          "Station",
          Structure.class,
          "Structure",
          Team.class,
          "Team",
          KilometrePost.class,
          "KilometrePost");

  @PersistenceContext private EntityManager entities;

  public <T> HandEdits<T> read(Class<T> type) {
    return new HandEdits<>(
        type,
        rows(type).stream().collect(Collectors.toMap(HandEditRow::item, row -> row.edit(type))));
  }

  public void write(HandEdits<?> edits) {
    rows(edits.type()).stream()
        .filter(row -> !edits.all().containsKey(row.item()))
        .forEach(entities::remove);
    edits
        .all()
        .forEach((item, edit) -> entities.merge(new HandEditRow(kindOf(edits.type()), item, edit)));
  }

  private List<HandEditRow> rows(Class<?> type) {
    return entities
        .createQuery("select e from HandEditRow e where e.kind = :kind", HandEditRow.class)
        .setParameter("kind", kindOf(type))
        .getResultList();
  }

  private static String kindOf(Class<?> type) {
    return Objects.requireNonNull(KINDS.get(type));
  }
}
