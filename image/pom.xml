<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quakebrake</groupId>
    <artifactId>quakebrake</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quakebrake-image</artifactId>
  <description>The container image, with what the archive holds. Only the profile 'image' builds it.</description>

  <properties>
    <jib.from.image>eclipse-temurin:17-jre</jib.from.image>
  </properties>

  <!-- These only put the build in order. -->
  <dependencies>
    <dependency>
      <groupId>org.quakebrake</groupId>
      <artifactId>quakebrake-cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.quakebrake</groupId>
      <artifactId>quakebrake-ear</artifactId>
      <version>${project.version}</version>
      <type>ear</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.google.cloud.tools</groupId>
        <artifactId>jib-maven-plugin</artifactId>
        <version>3.5.2</version>
        <configuration>
          <to>
            <image>quakebrake:${project.version}</image>
          </to>
          <containerizingMode>packaged</containerizingMode>
          <container>
            <entrypoint>/opt/quakebrake/bin/quakebrake</entrypoint>
            <args>serve,--home,/var/lib/quakebrake/home,--port,8080</args>
            <user>10001:10001</user>
            <ports>8080,8081</ports>
            <volumes>/var/lib/quakebrake</volumes>
          </container>
          <extraDirectories>
            <paths>
              <path>
                <from>../ear/target/server</from>
                <into>/opt/quakebrake/server</into>
                <excludes>built</excludes>
              </path>
              <path>
                <from>../cli/target/lib</from>
                <into>/opt/quakebrake/lib</into>
              </path>
              <path>
                <from>../bin</from>
                <into>/opt/quakebrake/bin</into>
                <includes>quakebrake</includes>
              </path>
              <path>
                <from>src/main/resources</from>
                <into>/var/lib</into>
              </path>
            </paths>
            <permissions>
              <permission>
                <file>/opt/quakebrake/bin/quakebrake</file>
                <mode>755</mode>
              </permission>
              <!-- Jib gives everything to root. The server makes its own, private, home in here. -->
              <permission>
                <file>/var/lib/quakebrake</file>
                <mode>777</mode>
              </permission>
            </permissions>
          </extraDirectories>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>buildTar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
