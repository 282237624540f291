<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lz78j</groupId>
    <artifactId>lz78j-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lz78j-spi</artifactId>
  <description>Plugins for commons-compress, Netty and Hadoop.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lz78j</groupId>
      <artifactId>lz78j-io</artifactId>
    </dependency>
  </dependencies>
</project>
