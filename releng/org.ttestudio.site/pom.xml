<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ttestudio</groupId>
    <artifactId>org.ttestudio.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ttestudio.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <name>TTE Studio Update Site</name>
</project>
