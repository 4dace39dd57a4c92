<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.pqlayout</groupId>
  <artifactId>pqn-parent</artifactId>
  <version>1.2.0</version>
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
    <module>modules/importer</module>
    <module>modules/suite</module>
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
    <license.plugin.version>2.4.0</license.plugin.version>
    <!-- Where and when a module gathers the licences of what it bundles. -->
    <pqn.licences>${project.build.directory}/licences</pqn.licences>
    <pqn.licences.phase>prepare-package</pqn.licences.phase>
    <pqn.licences.bundled>^(?!org\.pqlayout).*</pqn.licences.bundled>
    <!-- Each module names its own package below org.pqlayout. -->
    <pqn.module>none</pqn.module>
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
          <executions>
            <!-- Runs only in modules that bundle libraries, and name these two plugins. -->
            <execution>
              <id>licence-texts</id>
              <phase>${pqn.licences.phase}</phase>
              <goals>
                <goal>unpack</goal>
              </goals>
              <configuration>
                <outputDirectory>${pqn.licences}/licences</outputDirectory>
                <artifactItems>
                  <artifactItem>
                    <groupId>org.codehaus.mojo</groupId>
                    <artifactId>license-maven-plugin</artifactId>
                    <version>${license.plugin.version}</version>
                    <includes>**/apache_v2/license.txt,**/epl_only_v1/license.txt,**/epl_only_v2/license.txt,**/lgpl_v2_1/license.txt,**/cddl_v1/license.txt,**/gpl_v3/license.txt</includes>
                    <fileMappers>
                      <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                        <pattern>^.*/(\w+)/license.txt$</pattern>
                        <replacement>$1.txt</replacement>
                      </fileMapper>
                    </fileMappers>
                  </artifactItem>
                  <!-- Its jar holds no licence, but each source file starts with it. -->
                  <artifactItem>
                    <groupId>org.apfloat</groupId>
                    <artifactId>apfloat</artifactId>
                    <version>1.10.1</version>
                    <classifier>sources</classifier>
                    <includes>org/apfloat/internal/Parallelizable.java</includes>
                    <fileMappers>
                      <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                        <pattern>^.*$</pattern>
                        <replacement>apfloat.txt</replacement>
                      </fileMapper>
                    </fileMappers>
                  </artifactItem>
                </artifactItems>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>license-maven-plugin</artifactId>
          <version>${license.plugin.version}</version>
          <executions>
            <execution>
              <id>list-licences</id>
              <phase>${pqn.licences.phase}</phase>
              <goals>
                <goal>add-third-party</goal>
              </goals>
              <configuration>
                <excludedScopes>test</excludedScopes>
                <includedGroups>${pqn.licences.bundled}</includedGroups>
                <outputDirectory>${pqn.licences}</outputDirectory>
                <force>true</force>
              </configuration>
            </execution>
          </executions>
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
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <!-- The boundaries that docs/architecture.md describes. -->
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.2</version>
        <dependencies>
          <dependency>
            <groupId>de.skuzzle.enforcer</groupId>
            <artifactId>restrict-imports-enforcer-rule</artifactId>
            <version>3.0.2</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <RestrictImports>
                  <reason>An internal package is private to its module. Move what others need to a shared one.</reason>
                  <includeTestCode>false</includeTestCode>
                  <parseFullCompilationUnit>true</parseFullCompilationUnit>
                  <bannedImports>
                    <bannedImport>org.pqlayout.**.internal.**</bannedImport>
                  </bannedImports>
                  <allowedImports>
                    <allowedImport>org.pqlayout.${pqn.module}.internal.**</allowedImport>
                    <allowedImport>org.pqlayout.${pqn.module}.**.internal.**</allowedImport>
                  </allowedImports>
                </RestrictImports>
                <bannedDependencies>
                  <message>Only the suite may depend on an extension point.</message>
                  <excludes>
                    <exclude>org.pqlayout:pqn-layout:*:*:compile</exclude>
                    <exclude>org.pqlayout:pqn-statistics:*:*:compile</exclude>
                    <exclude>org.pqlayout:pqn-filter:*:*:compile</exclude>
                    <exclude>org.pqlayout:pqn-viewer:*:*:compile</exclude>
                    <exclude>org.pqlayout:pqn-generator:*:*:compile</exclude>
                    <exclude>org.pqlayout:pqn-importer:*:*:compile</exclude>
                  </excludes>
                </bannedDependencies>
                <RestrictImports>
                  <reason>This module must work without Gephi.</reason>
                  <includeTestCode>false</includeTestCode>
                  <parseFullCompilationUnit>true</parseFullCompilationUnit>
                  <basePackages>
                    <basePackage>org.pqlayout.core.**</basePackage>
                    <basePackage>org.pqlayout.weights.**</basePackage>
                    <basePackage>org.pqlayout.drawing.**</basePackage>
                    <basePackage>org.pqlayout.formats.**</basePackage>
                  </basePackages>
                  <bannedImports>
                    <bannedImport>org.gephi.**</bannedImport>
                    <bannedImport>org.openide.**</bannedImport>
                    <bannedImport>org.netbeans.**</bannedImport>
                  </bannedImports>
                </RestrictImports>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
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
