package org.vendplan.intake.backtest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One machine, A, that sold 2 cola at noon on each of the ten days before the replay's start. */
abstract class LoggedNetworkFixture {
  static final LocalDate START = LocalDate.of(2026, 3, 11);

  @TempDir Path folder;

  @BeforeEach
  void writeNetwork() throws IOException {
    write("depots.csv", "depot,x,y\nD,0,0\n");
    write("machines.csv", "machine,x,y,compartments,compartment_capacity\nA,1,1,4,10\n");
    write("products.csv", "product,price\ncola,2\ntea,2\n");
    writeLog("");
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  void writeLog(String furtherRows) throws IOException {
    writeLog("T12:00", furtherRows);
  }

  void writeLog(String timeOfDay, String furtherRows) throws IOException {
    var log = new StringBuilder("time,machine,product,quantity\n");
    START
        .minusDays(10)
        .datesUntil(START)
        .forEach(date -> log.append(date + timeOfDay + ",A,cola,2\n"));
    write("sales.csv", log + furtherRows);
  }
}
