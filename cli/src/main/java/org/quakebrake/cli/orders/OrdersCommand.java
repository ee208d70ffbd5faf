package org.quakebrake.cli.orders;

import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.JMSRuntimeException;
import jakarta.jms.Message;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.account.OrderSignature;
import org.quakebrake.formats.input.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Follows a server's orders as train control must, and prints them in place of braking trains. */
@Command(
    name = "orders",
    description = {
      "Prints and acknowledges orders, as a reference train-control client. Runs until stopped.",
      "Each order is printed once. Speed limits, missed orders, unprotected segments and a lost heartbeat are told on standard error."
    },
    footer = {"", "Example:", "  quakebrake orders --home ~/quakebrake --json"})
public final class OrdersCommand implements Callable<Integer> {
  private static final long WATCH_MS = 250;

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions settings;

  @Option(names = "--home", required = true, paramLabel = "DIR", description = "The server's home.")
  private Path home;

  @Option(names = "--json", description = "Prints each order as one line of JSON.")
  private boolean json;

  @Option(
      names = "--ignore-restrictions",
      description = "Acts as a client that knows no speed restrictions, to which each is a stop.")
  private boolean ignoreRestrictions;

  @Option(
      names = "--key",
      paramLabel = "FILE",
      description =
          "The server's public key, by default " + OrderSignature.KEY_FILE + " in the home.")
  private @Nullable Path key;

  private final LineState state = new LineState();
  private @Nullable SignatureCheck signatures;
  private boolean distrusting;
  private List<String> powerOff = List.of();

  @Override
  public Integer call() {
    settings.settings();
    Connection connection = Connection.read(home);
    Path keyFile = key == null ? home.resolve(OrderSignature.KEY_FILE) : key;
    if (key != null || Files.exists(keyFile)) {
      signatures = new SignatureCheck(keyFile);
    } else {
      tell("Signatures are not checked: there is no " + keyFile + ", and no --key.");
    }
    // One context hands over one message at a time, and its listener may send the answer.
    try (JMSContext context = Broker.connect(connection, connection.accounts().trainControl())) {
      context.setAutoStart(false);
      context
          .createConsumer(context.createTopic(Broker.ORDERS))
          .setMessageListener(message -> receive(message, body -> order(body, context)));
      context
          .createConsumer(context.createTopic(Broker.HEARTBEAT))
          .setMessageListener(message -> receive(message, this::heartbeat));
      synchronized (state) {
        state.listenFrom(System.nanoTime());
      }
      context.start();
      tell("Listening for orders from " + connection.url() + ".");
      watch();
    }
    return ExitCode.SOFTWARE;
  }

  /** Returns when nobody reads the output any more: orders must then stay unacknowledged. */
  private void watch() {
    try {
      while (!spec.commandLine().getOut().checkError()) {
        Thread.sleep(WATCH_MS);
        synchronized (state) {
          if (state.noticesLoss(System.nanoTime())) {
            tell(
                "HEARTBEAT LOST: no earthquake protection until it returns. Still stopped: "
                    + (state.stopped().isEmpty() ? "none" : String.join(", ", state.stopped())));
          }
        }
      }
    } catch (InterruptedException e) {
      tell("Stopped listening.");
    }
  }

  private void receive(Message message, Consumer<String> handler) {
    try {
      String body = message.getBody(String.class);
      synchronized (state) {
        handler.accept(body);
      }
    } catch (JMSException | JMSRuntimeException | BadInputException e) {
      tell("A message could not be handled: " + e.getMessage());
    }
  }

  private void order(String body, JMSContext context) {
    Order order = Json.read("an order", body, Order.class);
    PrintWriter out = spec.commandLine().getOut();
    if (!isSigned(body)) {
      if (state.takeUnsigned(order)) {
        print(order);
      }
      return;
    }
    switch (state.take(order)) {
      case NEW -> print(order);
      case OLD -> tell("Ignored an old order: " + inWords(order));
      case REPEAT -> {}
    }
    if (!out.checkError()) {
      context
          .createProducer()
          .send(context.createQueue(Broker.ACKS), Json.write(Map.of("order", order.id())));
    }
  }

  private void print(Order order) {
    spec.commandLine().getOut().println(json ? Json.write(order) : inWords(order));
  }

  private boolean isSigned(String body) {
    boolean signed = signatures == null || signatures.passes(body);
    if (!signed && !distrusting) {
      tell(
          "BAD SIGNATURE: such a message may stop a segment, but releases none and is no heartbeat.");
    }
    distrusting = !signed;
    return signed;
  }

  private void heartbeat(String body) {
    if (!isSigned(body)) {
      return;
    }
    Heartbeat heartbeat = Json.read("a heartbeat", body, Heartbeat.class);
    if (state.isLost()) {
      tell("The heartbeat is back.");
    }
    if (state.noticesProtection(heartbeat)) {
      tell(
          heartbeat.unprotected().isEmpty()
              ? "No segment is unprotected."
              : "UNPROTECTED: no working station watches "
                  + Text.oneLine(String.join(", ", heartbeat.unprotected())));
    }
    for (LineState.Correction change : state.take(heartbeat, System.nanoTime())) {
      String now = change.kind() == Order.Kind.STOP ? " is stopped" : " is released";
      tell(
          "From the heartbeat: "
              + change.segment()
              + now
              + " ("
              + heartbeat.status().wireName()
              + ").");
    }
    if (state.isCurrent(heartbeat) && !heartbeat.powerOff().equals(powerOff)) {
      powerOff = heartbeat.powerOff();
      tell(
          powerOff.isEmpty()
              ? "Every feeding section may have power."
              : "POWER OFF: " + Text.oneLine(String.join(", ", powerOff)));
    }
    if (!ignoreRestrictions) {
      state.takeLimits(heartbeat).forEach(this::tellLimits);
    }
  }

  private void tellLimits(String segment) {
    String limits =
        state.limitsOf(segment).stream()
            .map(
                limit ->
                    limit.limitKmH()
                        + " km/h from km "
                        + Decimals.plain(limit.kmFrom())
                        + " to "
                        + Decimals.plain(limit.kmTo()))
            .collect(Collectors.joining(", "));
    tell(
        limits.isEmpty()
            ? Text.oneLine(segment) + " is stopped again."
            : "RESTRICTED: trains may run through "
                + Text.oneLine(segment)
                + " at "
                + limits
                + ".");
  }

  private static String inWords(Order order) {
    return String.format(
        Locale.ROOT,
        "%-24s  %-7s  %s  %s  (%s)%s",
        order.issued().truncatedTo(ChronoUnit.MILLIS),
        order.kind(),
        Text.oneLine(order.segment()),
        order.reason(),
        order.status().wireName(),
        order.feedingSections().isEmpty()
            ? ""
            : "  cuts " + Text.oneLine(String.join(", ", order.feedingSections())));
  }

  private void tell(String line) {
    spec.commandLine().getErr().println(line);
    spec.commandLine().getErr().flush();
  }
}
