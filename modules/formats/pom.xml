<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pqlayout</groupId>
    <artifactId>pqn-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pqn-formats</artifactId>
  <packaging>jar</packaging>

  <name>Priority Queue Layouts: Formats</name>
  <description>Reads networks from files, and writes results to files.</description>

  <properties>
    <pqn.module>formats</pqn.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-weights</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-drawing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
      <!-- The newest release that runs on Java 11. -->
      <version>5.5.1</version>
    </dependency>
    <dependency>
      <!-- POI and commons-compress need it. Named here so that the Gephi Toolkit's older one loses. -->
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
      <version>2.22.0</version>
    </dependency>
  </dependencies>
</project>
