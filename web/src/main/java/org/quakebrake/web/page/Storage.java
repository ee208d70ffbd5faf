package org.quakebrake.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.quakebrake.ejb.storage.DatabaseHealth;

/** Lets a page say that the database is down, instead of waiting for it. */
@Named
@ApplicationScoped
public class Storage {
  @Inject DatabaseHealth database;

  public boolean isUp() {
    return database.up();
  }
}
