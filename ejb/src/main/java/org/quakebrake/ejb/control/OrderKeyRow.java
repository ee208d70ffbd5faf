package org.quakebrake.ejb.control;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "order_key")
class OrderKeyRow {
  /** There is one row, so of two nodes that start together only one can make the key. */
  static final int ID = 1;

  @Id private int id;
  private String seed;

  @Column(name = "public_key")
  private String publicKey;

  protected OrderKeyRow() {}

  OrderKeyRow(OrderKey key) {
    id = ID;
    seed = key.seed();
    publicKey = key.publicKey();
  }

  OrderKey key() {
    return new OrderKey(seed, publicKey);
  }
}
