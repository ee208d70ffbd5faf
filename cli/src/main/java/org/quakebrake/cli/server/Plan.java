package org.quakebrake.cli.server;

import org.quakebrake.cli.client.Account;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Settings;

/** Everything that one start has decided, checked before any process or port is opened. */
record Plan(
    Home home,
    Status status,
    Settings settings,
    Endpoints endpoints,
    Certificates certificates,
    DatabaseSource database,
    Secrets secrets) {

  Account applicationLogin() {
    return endpoints.outsideBroker() == null
        ? secrets.broker()
        : new Account(
            settings.get(LauncherSettings.BROKER_USER),
            settings.get(LauncherSettings.BROKER_PASSWORD));
  }

  String nodeName() {
    String name = settings.get(LauncherSettings.NODE_NAME);
    return name.isEmpty() ? endpoints.name() + ":" + endpoints.httpPort() : name;
  }
}
