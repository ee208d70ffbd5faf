package org.quakebrake.ear.container;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.hamcrest.Matcher;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quakebrake.core.station.Station;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.imports.Imports;
import org.quakebrake.ejb.imports.Upload;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.ejb.monitoring.Alarms;
import org.quakebrake.ejb.monitoring.Readiness;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.input.Json;

/**
 * The beans of the EAR that the build ships, tested from inside. All subclasses share one server
 * and, by {@code arquillian.xml}, one deployment, so each keeps to a site of its own.
 */
@ExtendWith({EmptyContainer.class, ArquillianExtension.class})
public abstract class InContainer {
  @Inject private Readiness readiness;
  @Inject private Imports imports;
  @Inject private Alarms alarms;

  @Resource(lookup = "jms/quakebrake")
  ConnectionFactory broker;

  /** The tests take the place of the web module, whose login would shut Arquillian out. */
  @Deployment
  public static EnterpriseArchive ear() throws URISyntaxException {
    File built = Path.of(System.getProperty("quakebrake.server"), "quakebrake.ear").toFile();
    WebArchive tests =
        ShrinkWrap.create(WebArchive.class, "web.war")
            .addPackages(false, Filters.exclude(SteppedClock.class), InContainer.class.getPackage())
            .addClasses(Patience.class, Sensors.class, Site.class)
            .addAsLibraries(jarOf(Assertions.class), jarOf(Awaitility.class), jarOf(Matcher.class))
            .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
    EnterpriseArchive ear = ShrinkWrap.createFromZipFile(EnterpriseArchive.class, built);
    ear.delete("web.war");
    return ear.addAsModule(tests)
        .addAsLibrary(
            ShrinkWrap.create(JavaArchive.class, "org.quakebrake-stepped-clock.jar")
                .addClass(SteppedClock.class)
                .addAsManifestResource(EmptyAsset.INSTANCE, "beans.xml"));
  }

  void addSegment(Site site) {
    Patience.await("the application").until(readiness::ready);
    imports.apply(
        Editor.program("test"),
        Upload.of(ImportKind.SEGMENTS, "line.geojson", site.segmentFile()).adding(true),
        share -> {});
  }

  void addStations(Station... stations) {
    Patience.await("the application").until(readiness::ready);
    imports.apply(
        Editor.program("test"),
        Upload.of(ImportKind.STATIONS, "stations.csv", Site.stationFile(stations)),
        share -> {});
  }

  /** The stations send through the broker. */
  static Sensors sensors(JMSContext context, Station... stations) {
    return Sensors.start(
        (station, json) ->
            context
                .createProducer()
                .setProperty("JMSXGroupID", station)
                .send(context.createQueue("quakebrake.frames"), json),
        stations);
  }

  /** The detail of the alarm, or null unless it lasts. */
  String alarm(Alarm.Kind kind) {
    return alarms.current().stream()
        .filter(alarm -> alarm.kind() == kind)
        .map(Alarm::detail)
        .findAny()
        .orElse(null);
  }

  void awaitAlarm(Alarm.Kind kind, String detail) {
    Patience.await("the alarm " + kind + " with " + detail)
        .until(() -> String.valueOf(alarm(kind)), found -> found.contains(detail));
  }

  /** Nobody acknowledges here, so an order comes again and again. */
  static <T> T next(JMSConsumer topic, Class<T> type, Predicate<T> wanted) {
    return Patience.await("a matching " + type.getSimpleName())
        .pollInterval(Duration.ofMillis(1))
        .until(
            () ->
                Optional.ofNullable(topic.receiveBody(String.class, 1000))
                    .map(json -> Json.read("message", json, type))
                    .filter(wanted),
            Optional::isPresent)
        .orElseThrow();
  }

  private static File jarOf(Class<?> type) throws URISyntaxException {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
