package org.quakebrake.ejb.trigger;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;

/** The samples around each trigger. */
@Stateless
public class Waveforms {
  /** How many pieces a waveform has, and when the last begins. */
  public record Extent(long pieces, Instant lastPiece) {}

  @PersistenceContext private EntityManager entities;

  /** Stores those of the pieces that are not stored yet. */
  public void store(List<WaveformChunk> pieces) {
    Set<String> stored =
        new HashSet<>(
            entities
                .createQuery("select p.id from WaveformChunkRow p where p.id in :ids", String.class)
                .setParameter("ids", pieces.stream().map(WaveformChunkRow::idOf).toList())
                .getResultList());
    for (WaveformChunk piece : pieces) {
      if (stored.add(WaveformChunkRow.idOf(piece))) {
        entities.persist(WaveformChunkRow.of(piece));
      }
    }
    entities.flush();
  }

  /** The waveform of the trigger that {@code detection} belongs to. */
  public Optional<Frame> of(Detection detection) {
    return of(Trigger.idOf(detection.station(), detection.onset()));
  }

  /** The trigger's waveform, from before its onset up to its end or its first gap. */
  public Optional<Frame> of(String trigger) {
    List<Frame> run = new ArrayList<>();
    for (WaveformChunkRow row :
        entities
            .createQuery(
                "select p from WaveformChunkRow p where p.triggerId = :id order by p.firstSample",
                WaveformChunkRow.class)
            .setParameter("id", trigger)
            .getResultList()) {
      Frame piece = row.frame();
      if (!run.isEmpty() && !follows(run.get(run.size() - 1), piece)) {
        break;
      }
      run.add(piece);
    }
    return run.stream()
        .findFirst()
        .map(
            first ->
                new Frame(
                    first.station(),
                    first.start(),
                    first.rateHz(),
                    joined(run, Frame::ud),
                    joined(run, Frame::ns),
                    joined(run, Frame::ew)));
  }

  /** How much is stored, for each of these triggers that has a waveform. */
  public Map<String, Extent> extents(List<String> triggers) {
    Map<String, Extent> extents = new HashMap<>();
    entities
        .createQuery(
            """
            select p.triggerId, count(p), max(p.firstSample) from WaveformChunkRow p
            where p.triggerId in :ids group by p.triggerId""",
            Tuple.class)
        .setParameter("ids", triggers)
        .getResultList()
        .forEach(
            row ->
                extents.put(
                    row.get(0, String.class),
                    new Extent(row.get(1, Long.class), row.get(2, Instant.class))));
    return extents;
  }

  /**
   * Deletes the waveforms from before {@code limit} of noise, and of triggers that never got a
   * verdict, but for those of an alert and those that are marked. The triggers themselves stay.
   */
  public int dropNoiseBefore(Instant limit) {
    return entities
        .createQuery(
            """
            delete from WaveformChunkRow p where p.firstSample < :limit and not exists (
              select t.id from TriggerRow t where t.id = p.triggerId
                and (t.seen.verdict <> :noise or t.alert is not null or t.markedBy is not null))""")
        .setParameter("limit", limit)
        .setParameter("noise", Detection.Verdict.NOISE)
        .executeUpdate();
  }

  private static boolean follows(Frame before, Frame piece) {
    return Math.abs(Seconds.between(before.end(), piece.start())) * piece.rateHz() < 1;
  }

  private static double[] joined(List<Frame> run, Function<Frame, double[]> channel) {
    return run.stream().map(channel).flatMapToDouble(Arrays::stream).toArray();
  }
}
