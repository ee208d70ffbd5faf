package org.quakebrake.ejb.control;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.quakebrake.ejb.account.Users;
import org.quakebrake.ejb.audit.AuditLog;

/** The stored key, which all nodes share. */
@Stateless
public class OrderKeys {
  @PersistenceContext private EntityManager entities;
  @Inject private AuditLog audit;

  /** The key, which is made when it is first asked for. */
  public OrderKey current() {
    OrderKeyRow row = entities.find(OrderKeyRow.class, OrderKeyRow.ID);
    if (row == null) {
      row = new OrderKeyRow(OrderKey.generate());
      entities.persist(row);
    }
    return row.key();
  }

  public void renew() {
    OrderKey key = entities.merge(new OrderKeyRow(OrderKey.generate())).key();
    audit.record(Users.SYSTEM, "key.renew", "", "Public key " + key.publicKey());
  }
}
