package org.quakebrake.web.admin;

import java.io.Serializable;
import java.text.Normalizer;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.Station.Role;

/** A station as it is typed. */
public final class StationForm implements Serializable {
  private static final double MOST_GAL_PER_COUNT = 1000;

  private String id;
  private String name = "";
  private String latitude = "";
  private String longitude = "";
  private Role role = Role.WAYSIDE;
  private String spKmS = "";
  private String galPerCount = "";

  StationForm(String id) {
    this.id = id;
  }

  StationForm(Station station) {
    id = station.id();
    name = station.name();
    latitude = Fields.spell(station.position().latitude());
    longitude = Fields.spell(station.position().longitude());
    role = station.role();
    spKmS = Fields.spell(station.spKmS());
    galPerCount = Fields.spell(station.galPerCount());
  }

  Station station(Fields fields) {
    String chosenId = fields.text("label.id", id);
    return new Station(
        chosenId,
        name.isBlank() ? chosenId : fields.text("label.name", name),
        fields.position(latitude, longitude),
        role,
        fields.optionalNumber("stations.spKmS", spKmS, Station.LEAST_SP_KM_S, Station.MOST_SP_KM_S),
        fields.optionalNumber(
            "stations.galPerCount", galPerCount, -MOST_GAL_PER_COUNT, MOST_GAL_PER_COUNT),
        null);
  }

  /** No station sends under an id in full-width letters. */
  void narrowId() {
    id = Normalizer.normalize(id, Normalizer.Form.NFKC);
  }

  /** Keeps what was typed, and takes the other values from a colleague's change. */
  void rebase(StationForm was, StationForm is) {
    name = Fields.rebased(name, was.name, is.name);
    latitude = Fields.rebased(latitude, was.latitude, is.latitude);
    longitude = Fields.rebased(longitude, was.longitude, is.longitude);
    role = Fields.rebased(role, was.role, is.role);
    spKmS = Fields.rebased(spKmS, was.spKmS, is.spKmS);
    galPerCount = Fields.rebased(galPerCount, was.galPerCount, is.galPerCount);
  }

  public String getId() {
    return id;
  }

  public void setId(String id) {
    this.id = id;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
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

  public Role getRole() {
    return role;
  }

  public void setRole(Role role) {
    this.role = role;
  }

  public String getSpKmS() {
    return spKmS;
  }

  public void setSpKmS(String spKmS) {
    this.spKmS = spKmS;
  }

  public String getGalPerCount() {
    return galPerCount;
  }

  public void setGalPerCount(String galPerCount) {
    this.galPerCount = galPerCount;
  }
}
