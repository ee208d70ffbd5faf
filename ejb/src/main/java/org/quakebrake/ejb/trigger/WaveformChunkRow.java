package org.quakebrake.ejb.trigger;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.quakebrake.core.station.Frame;

/** A stored piece of waveform. */
@Entity
@Table(name = "waveform_pieces")
public class WaveformChunkRow {
  @Id private String id;

  @Column(name = "trigger_id")
  private String triggerId;

  @Column(name = "station_id")
  private String station;

  @Column(name = "first_sample")
  private Instant firstSample;

  @Column(name = "rate_hz")
  private double rateHz;

  private byte[] samples;

  static WaveformChunkRow of(WaveformChunk piece) {
    WaveformChunkRow row = new WaveformChunkRow();
    row.id = idOf(piece);
    row.triggerId = piece.trigger();
    row.station = piece.station();
    row.firstSample = piece.start();
    row.rateHz = piece.rateHz();
    row.samples = piece.samples();
    return row;
  }

  static String idOf(WaveformChunk piece) {
    return piece.trigger() + "@" + piece.start();
  }

  Frame frame() {
    return new WaveformChunk(triggerId, station, firstSample, rateHz, samples).frame();
  }
}
