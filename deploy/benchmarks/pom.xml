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

  <!-- Other solvers to measure against. An ordinary build never fetches them. -->
  <profiles>
    <profile>
      <id>peers</id>
      <dependencies>
        <dependency>
          <groupId>com.graphhopper</groupId>
          <artifactId>jsprit-core</artifactId>
          <version>1.8</version>
        </dependency>
        <dependency>
          <groupId>com.google.ortools</groupId>
          <artifactId>ortools-java</artifactId>
          <version>9.15.6755</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <goals>
                  <goal>add-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>src/peers/java</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
