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

  <artifactId>pqn-suite</artifactId>
  <packaging>nbm</packaging>

  <name>Priority Queue Layouts</name>
  <description>The one entry that a user installs. It holds no code, and needs all parts of the plugin.</description>

  <properties>
    <enforcer.skip>true</enforcer.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-layout</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-statistics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-filter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-viewer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pqlayout</groupId>
      <artifactId>pqn-importer</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <codeNameBase>org.pqlayout.suite</codeNameBase>
          <!-- No class uses the parts, which are needed all the same. -->
          <verifyRuntime>skip</verifyRuntime>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
