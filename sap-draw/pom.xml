<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wsnsap</groupId>
    <artifactId>sap-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sap-draw</artifactId>
  <name>sap-draw</name>
  <description>Draws pictures of plans, charts, pages and tables.</description>

  <dependencies>
    <dependency>
      <groupId>org.wsnsap</groupId>
      <artifactId>sap-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wsnsap</groupId>
      <artifactId>sap-objectives</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wsnsap</groupId>
      <artifactId>sap-evolution</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- A release needs Javadoc. With no class of API, it is the module's own page. -->
          <additionalOptions>--module org.wsnsap.draw</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
