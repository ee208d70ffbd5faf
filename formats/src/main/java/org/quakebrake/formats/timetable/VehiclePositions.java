package org.quakebrake.formats.timetable;

import com.google.transit.realtime.GtfsRealtime.VehiclePosition;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Whereabouts;

/** Reads the vehicle positions of a GTFS-Realtime feed. */
final class VehiclePositions {
  /** A train that is under way may reach this speed, however slow it is just now. */
  private static final double LINE_SPEED_KM_H = 160;

  private static final double FASTEST_KM_H = 600;

  private VehiclePositions() {}

  /**
   * Where a vehicle is, unless it runs on a route that the timetable lacks, such as a bus's.
   *
   * @param followed the trips whose updates say where they go on to
   */
  static Optional<Whereabouts> of(
      Timetable timetable, VehiclePosition vehicle, Instant made, Set<String> followed) {
    String route = vehicle.getTrip().getRouteId();
    if (!route.isEmpty() && !timetable.hasRoute(route)) {
      return Optional.empty();
    }
    String trip = vehicle.getTrip().getTripId();
    String name =
        Stream.of(vehicle.getVehicle().getLabel(), trip, vehicle.getVehicle().getId())
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElse("?");
    double latitude = vehicle.getPosition().getLatitude();
    double longitude = vehicle.getPosition().getLongitude();
    boolean placed = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    if (!placed || (latitude == 0 && longitude == 0)) {
      return timetable
          .station(vehicle.getStopId())
          .map(stop -> new Whereabouts.AtStations(name, made, Set.of(stop)));
    }
    double reportedKmH = 3.6 * vehicle.getPosition().getSpeed();
    boolean stabled = trip.isEmpty() && vehicle.getPosition().hasSpeed() && reportedKmH == 0;
    double speedKmH =
        reportedKmH > LINE_SPEED_KM_H ? Math.min(FASTEST_KM_H, reportedKmH) : LINE_SPEED_KM_H;
    return Optional.of(
        new Whereabouts.AtPosition(
            name,
            made,
            new Position(latitude, longitude),
            stabled || followed.contains(trip) ? 0 : speedKmH));
  }
}
