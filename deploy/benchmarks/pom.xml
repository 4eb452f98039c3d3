<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vendplan</groupId>
    <artifactId>vendplan</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vendplan-benchmarks</artifactId>
  <description>Speed, memory and quality, each beside its baseline.</description>

  <dependencies>
    <dependency>
      <groupId>org.vendplan</groupId>
      <artifactId>allocation-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vendplan</groupId>
      <artifactId>routing-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vendplan</groupId>
      <artifactId>simulation-service</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
