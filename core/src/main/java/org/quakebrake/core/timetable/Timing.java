package org.quakebrake.core.timetable;

/**
 * When a train is where on its course, in seconds of its service day. It keeps one speed from each
 * call to the next.
 */
public record Timing(Course course, int[] arrivalS, int[] departureS) {
  /** Timetables round to the minute, so calls in the same minute are taken to be this far apart. */
  private static final double SHORTEST_HOP_S = 60;

  /** A stretch that ends this near a station includes its platform. */
  private static final double PLATFORM_KM = 0.05;

  public int firstS() {
    return departureS[0];
  }

  int lastS() {
    return arrivalS[arrivalS.length - 1];
  }

  /** When the train first reaches {@code km}. */
  double reachesS(double km) {
    int call = 0;
    while (call + 1 < arrivalS.length && course.callKm(call) < km - PLATFORM_KM) {
      call++;
    }
    return call == 0 || course.callKm(call) <= km + PLATFORM_KM
        ? arrivalS[call]
        : passesS(call - 1, km);
  }

  /** When the train at last leaves {@code km}. */
  double leavesS(double km) {
    int last = arrivalS.length - 1;
    int call = last;
    while (call > 0 && course.callKm(call) > km + PLATFORM_KM) {
      call--;
    }
    return call == last || course.callKm(call) >= km - PLATFORM_KM
        ? departureS[call]
        : passesS(call, km);
  }

  double kmAt(double second) {
    int call = lastCallBy(second);
    if (!isMovingFrom(call, second)) {
      return course.callKm(call);
    }
    return course.callKm(call) + hopKm(call) * (second - departureS[call]) / hopS(call);
  }

  double speedKmHAt(double second) {
    int call = lastCallBy(second);
    return isMovingFrom(call, second)
        ? 3600 * hopKm(call) / Math.max(SHORTEST_HOP_S, hopS(call))
        : 0;
  }

  private int lastCallBy(double second) {
    int call = 0;
    while (call + 1 < arrivalS.length && arrivalS[call + 1] <= second) {
      call++;
    }
    return call;
  }

  private boolean isMovingFrom(int call, double second) {
    return call + 1 < arrivalS.length && second > departureS[call];
  }

  private double passesS(int call, double km) {
    return departureS[call] + hopS(call) * (km - course.callKm(call)) / hopKm(call);
  }

  private double hopKm(int call) {
    return course.callKm(call + 1) - course.callKm(call);
  }

  private double hopS(int call) {
    return arrivalS[call + 1] - departureS[call];
  }
}
