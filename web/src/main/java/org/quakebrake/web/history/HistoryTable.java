package org.quakebrake.web.history;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.ejb.railway.ReferenceData;

/** The filtered hypocentres, a page at a time. */
@Named
@ViewScoped
public class HistoryTable extends LazyDataModel<Hypocentre> {
  @Inject ReferenceData reference;

  private final HypocentreSelection filter = new HypocentreSelection();

  @Override
  public int count(Map<String, FilterMeta> unused) {
    return matching().size();
  }

  @Override
  public List<Hypocentre> load(
      int first, int count, Map<String, SortMeta> sort, Map<String, FilterMeta> unused) {
    Comparator<Hypocentre> order =
        sort.values().stream()
            .findFirst()
            .map(HistoryTable::order)
            .orElse(Comparator.comparing(Hypocentre::time).reversed());
    return matching().stream().sorted(order).skip(first).limit(count).toList();
  }

  public HypocentreSelection getFilter() {
    return filter;
  }

  public int getMatches() {
    return matching().size();
  }

  public int getTotal() {
    return reference.history().size();
  }

  /** Whether this system confirmed it, and no catalogue gave it. */
  public boolean isOwn(Hypocentre hypocentre) {
    return reference.history().isOwn(hypocentre);
  }

  public Position place(Hypocentre hypocentre) {
    return new Position(hypocentre.latitude(), hypocentre.longitude());
  }

  private List<Hypocentre> matching() {
    return filter.apply(reference.history().all(), reference.zone());
  }

  /** Missing figures come last, whichever way the column is sorted. */
  private static Comparator<Hypocentre> order(SortMeta sort) {
    Comparator<Double> direction =
        sort.getOrder().isDescending() ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return switch (sort.getField()) {
      case "magnitude" ->
          Comparator.comparing(Hypocentre::magnitude, Comparator.nullsLast(direction));
      case "depthKm" -> Comparator.comparing(Hypocentre::depthKm, Comparator.nullsLast(direction));
      default ->
          Comparator.comparing(hypocentre -> (double) hypocentre.time().toEpochMilli(), direction);
    };
  }
}
