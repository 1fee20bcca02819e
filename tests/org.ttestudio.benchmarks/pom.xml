<?xml version="1.0" encoding="UTF-8"?>
<!-- Outside the main build, so that only the benchmarks fetch OR-Tools. "./build benchmark" uses it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.ttestudio</groupId>
  <artifactId>org.ttestudio.benchmarks</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
  </dependencies>
</project>
