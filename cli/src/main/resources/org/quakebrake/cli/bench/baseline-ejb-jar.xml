<?xml version="1.0" encoding="UTF-8"?>
<!-- Apart from the queue, these are FrameListener's settings, so that like is compared with like. -->
<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/ejb-jar_4_0.xsd"
         version="4.0">
  <enterprise-beans>
    <message-driven>
      <ejb-name>BaselineListener</ejb-name>
      <ejb-class>org.quakebrake.cli.bench.BaselineListener</ejb-class>
      <messaging-type>jakarta.jms.MessageListener</messaging-type>
      <transaction-type>Bean</transaction-type>
      <activation-config>
        <activation-config-property>
          <activation-config-property-name>destination</activation-config-property-name>
          <activation-config-property-value>quakebrake.baseline</activation-config-property-value>
        </activation-config-property>
        <activation-config-property>
          <activation-config-property-name>destinationType</activation-config-property-name>
          <activation-config-property-value>jakarta.jms.Queue</activation-config-property-value>
        </activation-config-property>
        <activation-config-property>
          <activation-config-property-name>useJNDI</activation-config-property-name>
          <activation-config-property-value>false</activation-config-property-value>
        </activation-config-property>
        <activation-config-property>
          <activation-config-property-name>connectorClassName</activation-config-property-name>
          <activation-config-property-value>org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnectorFactory</activation-config-property-value>
        </activation-config-property>
        <activation-config-property>
          <activation-config-property-name>connectionParameters</activation-config-property-name>
          <activation-config-property-value>${quakebrake.frames.connection}</activation-config-property-value>
        </activation-config-property>
        <activation-config-property>
          <activation-config-property-name>setupInterval</activation-config-property-name>
          <activation-config-property-value>500</activation-config-property-value>
        </activation-config-property>
        <activation-config-property>
          <activation-config-property-name>maxSession</activation-config-property-name>
          <activation-config-property-value>${quakebrake.frames.consumers}</activation-config-property-value>
        </activation-config-property>
      </activation-config>
    </message-driven>
  </enterprise-beans>
</ejb-jar>
