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

  <artifactId>pqn-drawing</artifactId>
  <packaging>jar</packaging>

  <name>Priority Queue Layouts: Drawing</name>
  <description>Draws a priority-queue layout as an arc diagram.</description>

  <properties>
    <pqn.module>drawing</pqn.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-weights</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Gephi and its Toolkit bring PDFBox, so only calls that versions 2 and 3 share may be used. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>2.0.27</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.10.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
