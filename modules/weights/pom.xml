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

  <artifactId>pqn-weights</artifactId>
  <packaging>jar</packaging>

  <name>Priority Queue Layouts: Weights</name>
  <description>Turns columns and settings into a weighted graph and an order rule.</description>

  <properties>
    <pqn.module>weights</pqn.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
