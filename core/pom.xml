<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quakebrake</groupId>
    <artifactId>quakebrake</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quakebrake-core</artifactId>
  <description>Detection and every decision, in plain Java</description>

  <properties>
    <!-- These tests share no port or file, so two run at a time. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <!-- The one library. ArchitectureTest lets no other in. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <!-- Other modules' tests use the helpers in org.quakebrake.core.testing. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>org/quakebrake/core/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutation testing, for 'bin/verify-engine mutants'. -->
    <profile>
      <id>mutants</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <targetClasses>
                <param>org.quakebrake.core.protection.*</param>
                <param>org.quakebrake.core.release.*</param>
              </targetClasses>
              <targetTests>
                <param>org.quakebrake.core.protection.*</param>
                <param>org.quakebrake.core.release.*</param>
              </targetTests>
              <mutationThreshold>95</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
              <jvmArgs>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
              </jvmArgs>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
