package org.quakebrake.ejb.control;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.ejb.storage.Revised;

/** A segment's speed restrictions after one change. */
@Entity
@Table(name = "speed_notice")
public class SpeedNoticeRow extends Revised {
  @Column(name = "sequence_number")
  private long sequence;

  @Column(name = "segment_id")
  private String segment;

  private Instant decided;

  @Column(name = "decided_by")
  private @Nullable String decidedBy;

  @Column(name = "stop_sequence")
  private @Nullable Long stopSequence;

  @ElementCollection
  @CollectionTable(name = "speed_restriction", joinColumns = @JoinColumn(name = "notice_id"))
  @OrderColumn(name = "ordinal")
  @BatchSize(size = BATCH)
  private List<RestrictionColumns> restrictions = new ArrayList<>();

  void set(SpeedNotice notice) {
    sequence = notice.sequence();
    segment = notice.segment();
    decided = notice.at();
    decidedBy = notice.by();
    stopSequence = notice.stopSequence();
    replace(restrictions, notice.restrictions(), RestrictionColumns::of);
  }

  SpeedNotice notice() {
    return new SpeedNotice(
        getId(),
        sequence,
        segment,
        restrictions.stream().map(one -> one.on(segment)).toList(),
        decided,
        decidedBy,
        stopSequence);
  }
}
