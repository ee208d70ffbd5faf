package org.quakebrake.ejb.inspection;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.storage.Conditions;
import org.quakebrake.ejb.storage.Revised;
import org.quakebrake.ejb.storage.StorableText;

/** Every inspection task there has been, with its assignments, reports and photographs. */
@Stateless
public class InspectionTasks {
  private static final String SELECT = "select t from InspectionTaskRow t left join fetch t.alert";

  /** Current tasks by their rank, which no report changes; then the closed ones, newest first. */
  private static final String ORDER =
      """
      order by t.closed, case when t.closed = true then t.opened end desc,
        case str(t.stranded) when 'ON_SITE' then 0 when 'IN_SEGMENT' then 1 else 2 end,
        case str(t.method) when 'FULL_LINE' then 0 when 'SPOT_CHECK' then 1 else 2 end,
        t.peakGal desc, t.id""";

  @PersistenceContext private EntityManager entities;
  @Inject private Alerts alerts;

  public void store(InspectionTask task, long revision) {
    Revised.store(
        entities,
        InspectionTaskRow.class,
        InspectionTaskRow::new,
        task.id(),
        revision,
        row -> row.set(task, task.alert() == null ? null : alerts.row(task.alert())));
  }

  /** Of a report that was taken twice, as across a restart, the first stays. */
  public void store(Entry.OfTaskAction event) {
    Revised.store(
        entities,
        TaskEventRow.class,
        TaskEventRow::new,
        event.action().id(),
        1,
        row -> row.set(event));
  }

  public Optional<InspectionTask> find(String id) {
    return Optional.ofNullable(entities.find(InspectionTaskRow.class, StorableText.of(id)))
        .map(InspectionTaskRow::task)
        .filter(InspectionTask::listed);
  }

  /** The current ones first, most urgent first. */
  public List<InspectionTask> search(TaskFilter filter, int first, int count) {
    return tasks(
        new Conditions()
            .and("t.method <> ?", Measured.Inspection.NONE)
            .and(
                "t.alert.id in ? or t.reopenedBy in ?",
                filter.alert() == null ? null : alerts.withMerged(List.of(filter.alert())))
            .and("t.segment = ?", filter.segment())
            .and("t.state = ?", filter.state())
            .and("t.team = ?", filter.team())
            .andIf(filter.current(), "t.closed = false")
            .query(entities, InspectionTaskRow.class, SELECT, ORDER)
            .setFirstResult(first)
            .setMaxResults(count));
  }

  /** What a new engine needs, oldest first. */
  public List<InspectionTask> unclosed() {
    return tasks(
        entities.createQuery(
            SELECT + " where t.closed = false order by t.opened, t.kmFrom, t.id",
            InspectionTaskRow.class));
  }

  /** The assignments and reports of these tasks that were taken, oldest first. */
  public List<TaskEvent> eventsOf(Collection<String> tasks) {
    Map<String, List<String>> photographs =
        entities
            .createQuery(
                "select p.report, p.id from PhotographRow p where p.task in :tasks order by p.ordinal",
                Tuple.class)
            .setParameter("tasks", tasks)
            .getResultList()
            .stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get(0, String.class),
                    Collectors.mapping(row -> row.get(1, String.class), Collectors.toList())));
    return entities
        .createQuery(
            "select e from TaskEventRow e where e.task in :tasks and e.outcome <> :refused order by e.doneAt, e.id",
            TaskEventRow.class)
        .setParameter("tasks", tasks)
        .setParameter("refused", Action.Outcome.TASK_FINISHED)
        .getResultList()
        .stream()
        .map(row -> row.event(photographs.getOrDefault(row.getId(), List.of())))
        .toList();
  }

  /** What came of an action, once that is stored. */
  public Optional<Action.Outcome> outcomeOf(String action) {
    return entities
        .createQuery("select e.outcome from TaskEventRow e where e.id = :id", Action.Outcome.class)
        .setParameter("id", action)
        .getResultList()
        .stream()
        .findFirst();
  }

  public Optional<Photograph> photograph(String id) {
    return Optional.ofNullable(entities.find(PhotographRow.class, StorableText.of(id)))
        .map(PhotographRow::photograph);
  }

  /**
   * Stores a report's photographs, in place of those of an earlier try.
   *
   * @return false, with none stored, if the task would then have too many
   */
  public boolean attach(String task, String report, List<Photograph> photographs) {
    // Two tries of one report may cross, so they take turns.
    entities
        .createQuery("update InspectionTaskRow t set t.segment = t.segment where t.id = :task")
        .setParameter("task", task)
        .executeUpdate();
    entities
        .createQuery("delete from PhotographRow p where p.task = :task and p.report = :report")
        .setParameter("task", task)
        .setParameter("report", report)
        .executeUpdate();
    long kept =
        entities
            .createQuery("select count(p) from PhotographRow p where p.task = :task", Long.class)
            .setParameter("task", task)
            .getSingleResult();
    if (kept + photographs.size() > Photograph.MOST_IN_A_TASK) {
      return false;
    }
    for (int ordinal = 0; ordinal < photographs.size(); ordinal++) {
      entities.persist(PhotographRow.of(task, report, ordinal, photographs.get(ordinal)));
    }
    return true;
  }

  private static List<InspectionTask> tasks(TypedQuery<InspectionTaskRow> query) {
    return query.getResultList().stream().map(InspectionTaskRow::task).toList();
  }
}
