<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vendplan</groupId>
    <artifactId>vendplan</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vendplan-demand</artifactId>
  <description>The estimate of demand, and the reconciliation of sales, audits and counts.</description>

  <dependencies>
    <dependency>
      <groupId>org.vendplan</groupId>
      <artifactId>vendplan-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vendplan</groupId>
      <artifactId>vendplan-domain</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
