<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wsnsap</groupId>
    <artifactId>sap-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sap-spark</artifactId>
  <name>sap-spark</name>
  <description>Studies on a Spark cluster: a jar for spark-submit.</description>

  <dependencies>
    <dependency>
      <groupId>org.wsnsap</groupId>
      <artifactId>sap-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.wsnsap.spark</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Spark's jars cannot go on the module path. -->
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- spark-submit gives the export itself. The test is short, and mostly loads classes. -->
          <argLine>-Duser.language=tr -Duser.country=TR --add-exports java.base/sun.nio.ch=ALL-UNNAMED -XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <systemPropertyVariables>
            <spark.master>local[2]</spark.master>
            <spark.ui.enabled>false</spark.ui.enabled>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- What the jar will bundle, for ThirdPartyTest. -->
          <execution>
            <id>list-bundled</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>list</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.wsnsap</excludeGroupIds>
              <outputFile>${project.build.directory}/bundled.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/sap-spark.jar</outputFile>
              <!-- Spark's own versions of these come first on an executor's class path. -->
              <relocations>
                <relocation>
                  <pattern>com.fasterxml.jackson</pattern>
                  <shadedPattern>org.wsnsap.spark.shaded.jackson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google</pattern>
                  <shadedPattern>org.wsnsap.spark.shaded.google</shadedPattern>
                  <excludes>
                    <!-- Native code finds these by name. -->
                    <exclude>com.google.ortools.**</exclude>
                  </excludes>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.wsnsap.spark.shaded.commons</shadedPattern>
                  <excludes>
                    <!-- Users' algorithms are compiled against these, and Spark has none of them. -->
                    <exclude>org.apache.commons.rng.**</exclude>
                  </excludes>
                </relocation>
              </relocations>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.wsnsap.spark.SparkStudy</mainClass>
                  <manifestEntries>
                    <Automatic-Module-Name>org.wsnsap.spark</Automatic-Module-Name>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/THIRD-PARTY.txt</resource>
                  <file>${project.basedir}/../THIRD-PARTY.txt</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Adds the exact solver, whose native libraries weigh over 100 MB. -->
    <profile>
      <id>with-exact</id>
      <dependencies>
        <dependency>
          <groupId>org.wsnsap</groupId>
          <artifactId>sap-exact</artifactId>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
