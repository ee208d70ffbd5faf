package org.quakebrake.web.admin;

import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.Hypocentre;

/** A hypocentre as it is typed, with its time in the railway's zone. */
public final class HypocentreForm implements Serializable {
  private String time = "";
  private String latitude = "";
  private String longitude = "";
  private String depthKm = "";
  private String magnitude = "";

  HypocentreForm() {}

  HypocentreForm(Hypocentre hypocentre, ZoneId zone) {
    time =
        DateTimeFormatter.ISO_LOCAL_DATE_TIME
            .format(hypocentre.time().atZone(zone))
            .replace('T', ' ');
    latitude = Fields.spell(hypocentre.latitude());
    longitude = Fields.spell(hypocentre.longitude());
    depthKm = Fields.spell(hypocentre.depthKm());
    magnitude = Fields.spell(hypocentre.magnitude());
  }

  Hypocentre hypocentre(Fields fields) {
    Instant origin = fields.pastTime("hypocentres.origin", time);
    Position place = fields.position(latitude, longitude);
    return new Hypocentre(
        origin,
        place.latitude(),
        place.longitude(),
        fields.optionalNumber("hypocentres.depth", depthKm, -10, 1000),
        fields.optionalNumber("hypocentres.magnitude", magnitude, -5, 10));
  }

  /** Keeps what was typed, and takes the other values from a colleague's change. */
  void rebase(HypocentreForm was, HypocentreForm is) {
    time = Fields.rebased(time, was.time, is.time);
    latitude = Fields.rebased(latitude, was.latitude, is.latitude);
    longitude = Fields.rebased(longitude, was.longitude, is.longitude);
    depthKm = Fields.rebased(depthKm, was.depthKm, is.depthKm);
    magnitude = Fields.rebased(magnitude, was.magnitude, is.magnitude);
  }

  public String getTime() {
    return time;
  }

  public void setTime(String time) {
    this.time = time;
  }

  public String getLatitude() {
    return latitude;
  }

  public void setLatitude(String latitude) {
    this.latitude = latitude;
  }

  public String getLongitude() {
    return longitude;
  }

  public void setLongitude(String longitude) {
    this.longitude = longitude;
  }

  public String getDepthKm() {
    return depthKm;
  }

  public void setDepthKm(String depthKm) {
    this.depthKm = depthKm;
  }

  public String getMagnitude() {
    return magnitude;
  }

  public void setMagnitude(String magnitude) {
    this.magnitude = magnitude;
  }
}
