<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quakebrake</groupId>
    <artifactId>quakebrake</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quakebrake-web</artifactId>
  <packaging>war</packaging>
  <description>The console and the REST API</description>

  <dependencies>
    <!-- The EAR holds these two and their libraries once, for all its modules. -->
    <dependency>
      <groupId>org.quakebrake</groupId>
      <artifactId>quakebrake-analysis</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.quakebrake</groupId>
      <artifactId>quakebrake-ejb</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <version>${jakartaee.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.primefaces</groupId>
      <artifactId>primefaces</artifactId>
      <version>15.0.13</version>
      <classifier>jakarta</classifier>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>leaflet</artifactId>
      <version>1.9.4</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>${jspecify.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.quakebrake</groupId>
      <artifactId>quakebrake-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.quakebrake</groupId>
      <artifactId>quakebrake-formats</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-war-plugin</artifactId>
        <configuration>
          <!-- The console's maps draw the coastline that the reports do. -->
          <webResources>
            <resource>
              <directory>../analysis/src/main/resources/org/quakebrake/analysis/plot</directory>
              <includes>
                <include>coast.json</include>
              </includes>
              <targetPath>img</targetPath>
            </resource>
          </webResources>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
