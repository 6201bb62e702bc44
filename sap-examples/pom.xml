<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wsnsap</groupId>
    <artifactId>sap-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sap-examples</artifactId>
  <name>sap-examples</name>
  <description>Short programs that the manual quotes, and the tests of the project as a whole.</description>

  <!-- Not published. -->
  <properties>
    <gpg.skip>true</gpg.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wsnsap</groupId>
      <artifactId>sap-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wsnsap</groupId>
      <artifactId>sap-lifetime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wsnsap</groupId>
      <artifactId>sap-io</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- What the tests that start Maven again need. -->
    <profile>
      <id>slow</id>
      <build>
        <!-- OutsideProjectTest runs these two. Fetched here, they are kept, and the test needs no network. -->
        <plugins>
          <plugin>
            <artifactId>maven-deploy-plugin</artifactId>
            <executions>
              <execution>
                <id>fetch-for-tests</id>
                <phase>process-test-resources</phase>
                <goals>
                  <goal>deploy</goal>
                </goals>
                <configuration>
                  <skip>true</skip>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>fetch-for-tests</id>
                <phase>process-test-resources</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <skip>true</skip>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
