package org.vendplan.runtime.sample;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A number under a name. */
@Entity
@Table(name = "sample_row")
public class SampleRow {
  @Id public String id;
  public int units;

  SampleRow() {}

  public SampleRow(String id, int units) {
    this.id = id;
    this.units = units;
  }
}
