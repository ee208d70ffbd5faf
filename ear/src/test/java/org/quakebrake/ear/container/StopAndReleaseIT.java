package org.quakebrake.ear.container;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.hamcrest.Matcher;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.imports.Imports;
import org.quakebrake.ejb.imports.Upload;
import org.quakebrake.ejb.monitoring.Readiness;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.input.Json;

/** From frames to a stop and a release, inside the EAR that the build ships. */
@ExtendWith({EmptyContainer.class, ArquillianExtension.class})
@Execution(ExecutionMode.CONCURRENT)
class StopAndReleaseIT {
  private static final Site SITE = Site.at("on-rock", 38, 141);

  @Inject private Readiness readiness;
  @Inject private Imports imports;
  @Inject private Alerts alerts;
  @Inject private Holds holds;

  @Resource(lookup = "jms/quakebrake")
  private ConnectionFactory broker;

  /** The EAR, with this test in place of the web module, whose login would shut Arquillian out. */
  @Deployment
  static EnterpriseArchive ear() throws URISyntaxException {
    File built = Path.of(System.getProperty("quakebrake.server"), "quakebrake.ear").toFile();
    WebArchive tests =
        ShrinkWrap.create(WebArchive.class, "web.war")
            .addClasses(
                StopAndReleaseIT.class,
                EmptyContainer.class,
                Patience.class,
                Sensors.class,
                Site.class)
            .addAsLibraries(jarOf(Assertions.class), jarOf(Awaitility.class), jarOf(Matcher.class))
            .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
    EnterpriseArchive ear = ShrinkWrap.createFromZipFile(EnterpriseArchive.class, built);
    ear.delete("web.war");
    return ear.addAsModule(tests);
  }

  /** Arquillian keeps its state in the thread that set the class up. */
  @Test
  @Execution(ExecutionMode.SAME_THREAD)
  void aCoastalStationStopsTheLineAndItsOwnStationsCalmReleasesIt() {
    Station coast = Station.of("coast", SITE.place().moved(90, 25), Station.Role.REMOTE);
    Patience.await("the application").until(readiness::ready);
    imports.apply(
        "test", Upload.of(ImportKind.SEGMENTS, "line.geojson", SITE.segmentFile()), share -> {});
    imports.apply(
        "test",
        Upload.of(ImportKind.STATIONS, "stations.csv", Site.stationFile(SITE.station(), coast)),
        share -> {});

    try (JMSContext receiving = broker.createContext();
        JMSContext sending = broker.createContext();
        JMSConsumer orders = receiving.createConsumer(receiving.createTopic("quakebrake.orders"));
        Sensors sensors =
            Sensors.start(
                (station, json) ->
                    sending
                        .createProducer()
                        .setProperty("JMSXGroupID", station)
                        .send(sending.createQueue("quakebrake.frames"), json),
                SITE.station(),
                coast)) {
      sensors.setSiteGain(SITE.station(), 0.1);
      sensors.play(new Quake(Instant.now(), coast.position().moved(90, 8), 10, 6.2));

      Order stop = next(orders, Order.Kind.STOP);
      Order release = next(orders, Order.Kind.RELEASE);

      assertThat(List.of(stop, release)).extracting(Order::segment).containsOnly(SITE.id());
      assertThat(release.sequence()).isGreaterThan(stop.sequence());
      assertThat(alerts.find(stop.alert())).isPresent();
      assertThat(holds.ofAlert(stop.alert()))
          .singleElement()
          .satisfies(hold -> assertThat(hold.lift().reason().name()).isEqualTo(release.reason()));
    }
  }

  /** Nobody acknowledges here, so an order comes again and again. */
  private static Order next(JMSConsumer orders, Order.Kind kind) {
    return Patience.await("a " + kind)
        .until(
            () ->
                Optional.ofNullable(orders.receiveBody(String.class, 1000))
                    .map(json -> Json.read("order", json, Order.class))
                    .filter(order -> order.kind() == kind),
            Optional::isPresent)
        .orElseThrow();
  }

  private static File jarOf(Class<?> type) throws URISyntaxException {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
