<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vendplan</groupId>
    <artifactId>vendplan</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vendplan-intake</artifactId>
  <description>Readers of networks, sales logs, audits and field files.</description>

  <dependencies>
    <dependency>
      <groupId>de.focus-shift</groupId>
      <artifactId>jollyday-jackson</artifactId>
      <version>1.9.3</version>
    </dependency>
    <dependency>
      <groupId>org.vendplan</groupId>
      <artifactId>vendplan-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vendplan</groupId>
      <artifactId>vendplan-demand</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
