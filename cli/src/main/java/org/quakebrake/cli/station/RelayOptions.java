package org.quakebrake.cli.station;

import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.bridge.Address;
import org.quakebrake.core.input.BadInputException;
import picocli.CommandLine.Option;

/** The options that say which device holds the contact. */
final class RelayOptions {
  private static final int LAST_UNIT = 255;
  private static final int LAST_FIRST_COIL = 65_534;

  @Option(
      names = "--modbus",
      paramLabel = "HOST[:PORT]",
      description = "A Modbus TCP relay that holds the contact; the usual port is 502.")
  private @Nullable String modbus;

  @Option(
      names = "--unit",
      paramLabel = "N",
      defaultValue = "1",
      description = "Its unit id (default: ${DEFAULT-VALUE}).")
  private int unit;

  @Option(
      names = "--coil",
      paramLabel = "N",
      defaultValue = "0",
      description =
          "The contact's coil, from 0. The next one is the pulse (default: ${DEFAULT-VALUE}).")
  private int coil;

  @Option(
      names = "--command",
      paramLabel = "COMMAND",
      description = "In place of --modbus: run every second, with 'closed' or 'open' after it.")
  private @Nullable String command;

  /** The relay, if one is named. */
  @Nullable Relay relay() {
    if (command != null) {
      if (modbus != null || command.isBlank()) {
        throw new BadInputException("--command", "takes a command, and cannot go with --modbus");
      }
      return new CommandRelay(command.strip());
    }
    if (unit < 0 || unit > LAST_UNIT) {
      throw new BadInputException("--unit", "takes 0 to " + LAST_UNIT);
    }
    if (coil < 0 || coil > LAST_FIRST_COIL) {
      throw new BadInputException("--coil", "takes 0 to " + LAST_FIRST_COIL);
    }
    return modbus == null
        ? null
        : new ModbusRelay(Address.parse(modbus, ModbusRelay.USUAL_PORT), unit, coil);
  }
}
