<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:schemaLocation="http://jboss.org/schema/arquillian http://jboss.org/schema/arquillian/arquillian_1_0.xsd">
  <defaultProtocol type="Servlet 5.0"/>
  <extension qualifier="suite">
    <property name="deploymentClass">org.quakebrake.ear.container.InContainer</property>
  </extension>
  <!-- EmptyContainer has started this server, and has set these properties. -->
  <container qualifier="payara" default="true">
    <configuration>
      <property name="payaraHome">${quakebrake.server}/payara6</property>
      <property name="allowConnectingToRunningServer">true</property>
      <property name="adminHost">127.0.0.1</property>
      <property name="adminPort">${payara.adminPort}</property>
      <property name="adminUser">admin</property>
      <property name="adminPassword">${payara.adminPassword}</property>
    </configuration>
  </container>
</arquillian>
