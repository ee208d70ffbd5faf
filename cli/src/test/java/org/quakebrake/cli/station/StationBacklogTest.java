package org.quakebrake.cli.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.cli.station.RunningStation.CALM;
import static org.quakebrake.cli.station.RunningStation.START;
import static org.quakebrake.cli.station.RunningStation.STATION;
import static org.quakebrake.cli.station.RunningStation.eventually;

import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.broker.Acceptor;
import org.quakebrake.cli.broker.EmbeddedBroker;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.stream.FrameJson;
import org.quakebrake.formats.stream.FrameSink;

class StationBacklogTest implements FrameSink {
  private static final Account APPLICATION = new Account("application", "a");
  private static final Connection.Accounts ACCOUNTS =
      new Connection.Accounts(
          new Account("admin", "b"), new Account("station", "c"), new Account("control", "d"));

  private final List<Frame> live = new ArrayList<>();
  private final List<Frame> kept = new ArrayList<>();
  private final List<ContactReport> reports = new ArrayList<>();

  @TempDir private Path home;

  @Test
  void framesFromAnOutageOutlastARestartAndFollowAsABacklog() throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Files.writeString(
        home.resolve(Connection.FILE_NAME),
        """
        {"broker": {"host": "127.0.0.1", "port": %d},
         "accounts": {"station": {"user": "station", "password": "c"}}}"""
            .formatted(port));
    try (RunningStation first = new RunningStation("--home", home.toString()).feed(CALM, 0, 40)) {
      assertThat(first.end()).isZero();
    }

    try (EmbeddedBroker broker =
            new EmbeddedBroker(
                home.resolve("broker"),
                List.of(Acceptor.plain("127.0.0.1", port)),
                APPLICATION,
                ACCOUNTS,
                BrokerLogins.in(home));
        JMSContext server = Broker.connect(Connection.readToSend(home), APPLICATION);
        JMSConsumer frames = server.createConsumer(server.createQueue(Broker.FRAMES));
        RunningStation second = new RunningStation("--home", home.toString())) {
      broker.supervise();
      eventually(() -> second.err.toString().contains("Forwarding to"));
      second.feed(CALM, 50, 60).end();
      while (reports.stream().noneMatch(report -> "PROGRAM_ENDED".equals(report.reason()))
          || samples(live) + samples(kept) < 5000) {
        FrameJson.read(Objects.requireNonNull(frames.receiveBody(byte[].class, 30_000)), this);
      }
    }

    assertThat(samples(live)).isEqualTo(1000);
    assertThat(live).allMatch(frame -> !frame.start().isBefore(START.plusSeconds(50)));
    assertThat(kept).isSortedAccordingTo(Comparator.comparing(Frame::start));
    assertThat(kept.stream().flatMapToDouble(frame -> Arrays.stream(frame.ud())).toArray())
        .containsExactly(CALM.frame(STATION, START, 40).ud(), within(1e-5));
    assertThat(home.resolve("station-W1/backlog")).isEmptyDirectory();
  }

  @Test
  void aFullSpoolKeepsTheOutagesStartAndItsEndAndATornLineCostsOnlyItself() throws IOException {
    Frame second = CALM.frame(STATION, START, 1);
    try (FrameSpool spool = new FrameSpool(home, 1_500_000)) {
      for (int i = 0; i < 1000; i++) {
        spool.add(second.startingAt(START.plusSeconds(i)));
      }
    }
    try (Stream<Path> files = Files.list(home)) {
      List<Path> all = files.sorted().toList();
      assertThat(all.stream().mapToLong(file -> file.toFile().length()).sum())
          .isBetween(1_300_000L, 1_500_000L);
      Files.writeString(all.get(all.size() - 1), "{\"station\":\"W", StandardOpenOption.APPEND);
    }

    try (FrameSpool spool = new FrameSpool(home, 1_500_000)) {
      spool.add(second.startingAt(START.plusSeconds(1000)));
      for (FrameSpool.Batch batch = spool.oldest(); batch != null; batch = spool.oldest()) {
        kept.addAll(batch.frames());
        spool.remove(batch.number());
      }
    }
    assertThat(kept)
        .extracting(frame -> Duration.between(START, frame.start()).toSeconds())
        .startsWith(0L, 1L)
        .endsWith(999L, 1000L);
  }

  private static int samples(List<Frame> frames) {
    return frames.stream().mapToInt(Frame::length).sum();
  }

  @Override
  public void frame(Frame frame, boolean backlog) {
    (backlog ? kept : live).add(frame);
  }

  @Override
  public void report(ContactReport report) {
    reports.add(report);
  }

  @Override
  public void refused(BadInputException problem) {
    throw problem;
  }
}
