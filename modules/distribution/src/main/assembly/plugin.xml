<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <!-- With its catalogue, the folder of nbm files is also an update centre. -->
  <formats>
    <format>dir</format>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/netbeans_site</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>*-${project.version}.nbm</include>
        <include>updates.xml</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${pqn.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
