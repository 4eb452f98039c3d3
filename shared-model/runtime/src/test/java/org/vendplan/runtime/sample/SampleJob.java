package org.vendplan.runtime.sample;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.vendplan.runtime.jobs.Job;

/** A job with one field of its own. */
@Entity
@Table(name = "sample_job")
public class SampleJob extends Job {
  public String result;
}
