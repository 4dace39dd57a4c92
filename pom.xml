<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.pqlayout</groupId>
  <artifactId>pqn-parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <name>Priority Queue Layouts</name>
  <description>Priority-queue layouts of weighted graphs: a Gephi plugin, a command and a library.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>modules/core</module>
    <module>modules/weights</module>
    <module>modules/drawing</module>
    <module>modules/formats</module>
    <module>modules/bridge</module>
    <module>modules/layout</module>
    <module>modules/statistics</module>
    <module>modules/filter</module>
    <module>modules/viewer</module>
    <module>modules/generator</module>
    <module>modules/cli</module>
    <module>modules/benchmark</module>
    <module>modules/distribution</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>

    <!-- Gephi 0.10.1 ships with a Java 11 runtime. -->
    <maven.compiler.release>11</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>

    <gephi.version>0.10.1</gephi.version>
    <netbeans.version>RELEASE160</netbeans.version>

    <!-- The top of the checkout, seen from a module. -->
    <pqn.root>${project.basedir}/../..</pqn.root>
    <pqn.excludedTestTags>browser</pqn.excludedTestTags>
    <pqn.testJvmOptions/>
    <!-- Only the style profile is strict, so that a later javadoc cannot stop a user's build. -->
    <maven.javadoc.failOnError>false</maven.javadoc.failOnError>
    <!-- Lets -Dtest=X pass through the modules that have no such test. -->
    <surefire.failIfNoSpecifiedTests>false</surefire.failIfNoSpecifiedTests>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.gephi</groupId>
        <artifactId>core-library-wrapper</artifactId>
        <version>${gephi.version}</version>
        <exclusions>
          <!-- Not on Maven Central under this name; the next entry stands in for it. -->
          <exclusion>
            <groupId>net.java.dev</groupId>
            <artifactId>stax-utils</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
      <dependency>
        <groupId>org.gephi</groupId>
        <artifactId>db-drivers</artifactId>
        <version>${gephi.version}</version>
        <exclusions>
          <!-- Database drivers: 16 MB that the command has no use for. -->
          <exclusion>
            <groupId>org.xerial</groupId>
            <artifactId>*</artifactId>
          </exclusion>
          <exclusion>
            <groupId>mysql</groupId>
            <artifactId>*</artifactId>
          </exclusion>
          <exclusion>
            <groupId>com.mysql</groupId>
            <artifactId>*</artifactId>
          </exclusion>
          <exclusion>
            <groupId>org.postgresql</groupId>
            <artifactId>*</artifactId>
          </exclusion>
          <exclusion>
            <groupId>com.microsoft.sqlserver</groupId>
            <artifactId>*</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
      <dependency>
        <groupId>net.java.dev.stax-utils</groupId>
        <artifactId>stax-utils</artifactId>
        <version>20070216</version>
        <exclusions>
          <exclusion>
            <groupId>*</groupId>
            <artifactId>*</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.4.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <showWarnings>true</showWarnings>
            <compilerArgs>
              <arg>-Xlint:all</arg>
              <!-- These two speak of NetBeans' jars and annotation processors, not of our code. -->
              <arg>-Xlint:-path,-processing</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>-Xmx1g -XX:+UseSerialGC -Djava.awt.headless=true ${pqn.testJvmOptions}</argLine>
            <excludedGroups>${pqn.excludedTestTags}</excludedGroups>
            <systemPropertyVariables>
              <pqn.root>${pqn.root}</pqn.root>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.0.0</version>
          <configuration>
            <java>
              <googleJavaFormat>
                <!-- The newest release that runs on JDK 17. -->
                <version>1.28.0</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.apache.netbeans.utilities</groupId>
          <artifactId>nbm-maven-plugin</artifactId>
          <version>4.8</version>
          <extensions>true</extensions>
          <configuration>
            <author>The Priority Queue Layouts project</author>
            <!-- Gephi fills its Statistics list once, at start-up. -->
            <requiresRestart>true</requiresRestart>
            <licenseName>Apache-2.0</licenseName>
            <licenseFile>${pqn.root}/LICENSE</licenseFile>
            <sourceManifestFile>${pqn.root}/branding/manifest.mf</sourceManifestFile>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.2</version>
        <configuration>
          <excludePackageNames>*.internal:*.internal.*:*.shared:*.shared.*:org.pqlayout.cli:org.pqlayout.benchmark</excludePackageNames>
          <doclint>all,-missing</doclint>
          <show>public</show>
          <quiet>true</quiet>
          <detectOfflineLinks>false</detectOfflineLinks>
          <!-- Keeps javadoc from fetching the JDK's list of packages. -->
          <detectJavaApiLink>false</detectJavaApiLink>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>newer-jdk</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <!-- Newer compilers run annotation processors only on request, and Lookup needs them. -->
        <maven.compiler.proc>full</maven.compiler.proc>
        <!-- A warning that a later JDK invents must not stop a user's build. -->
        <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
      </properties>
    </profile>

    <profile>
      <!-- Also runs the tests tagged "browser", which need Chromium and its driver. -->
      <id>browser</id>
      <properties>
        <pqn.excludedTestTags/>
      </properties>
    </profile>

    <profile>
      <!-- Checks the format and the Checkstyle rules. "mvn spotless:apply" mends the format. -->
      <id>style</id>
      <properties>
        <maven.javadoc.failOnError>true</maven.javadoc.failOnError>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <sourceDirectories>
                <sourceDirectory>${project.basedir}/src</sourceDirectory>
              </sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
