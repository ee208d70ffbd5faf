<?xml version="1.0" encoding="UTF-8"?>
<!--
  The built-in broker's configuration; the launcher adds the ports and the logins. An outside Artemis
  needs the same addresses, address settings and security settings, and populate-validated-user.
-->
<core xmlns="urn:activemq:core">
  <name>quakebrake</name>
  <jmx-management-enabled>false</jmx-management-enabled>
  <!-- The application reads the sender's login, to hold each station to its own frames. -->
  <populate-validated-user>true</populate-validated-user>
  <!-- Every frame's login is checked, so verdicts are kept, but only for a second. -->
  <security-invalidation-interval>1000</security-invalidation-interval>
  <authentication-cache-size>20000</authentication-cache-size>
  <authorization-cache-size>20000</authorization-cache-size>
  <connection-ttl-check-interval>500</connection-ttl-check-interval>

  <journal-type>NIO</journal-type>
  <journal-directory>journal</journal-directory>
  <bindings-directory>bindings</bindings-directory>
  <paging-directory>paging</paging-directory>
  <large-messages-directory>large-messages</large-messages-directory>
  <!-- The journal's files are made at the start and used in turn, so a disk that fills does not stop it. -->
  <journal-file-size>4MB</journal-file-size>
  <journal-min-files>8</journal-min-files>
  <journal-pool-files>16</journal-pool-files>
  <journal-compact-min-files>5</journal-compact-min-files>
  <!-- A disk that is filling must not block the sender of a stop. -->
  <max-disk-usage>-1</max-disk-usage>
  <critical-analyzer-policy>LOG</critical-analyzer-policy>

  <addresses>
    <!-- Frames are not written to disk: what is lost in a crash is old by the time of the restart. -->
    <address name="quakebrake.frames">
      <anycast>
        <queue name="quakebrake.frames">
          <durable>false</durable>
        </queue>
      </anycast>
    </address>
    <address name="quakebrake.baseline">
      <anycast>
        <queue name="quakebrake.baseline">
          <durable>false</durable>
        </queue>
      </anycast>
    </address>
    <address name="quakebrake.acks">
      <anycast>
        <queue name="quakebrake.acks"/>
      </anycast>
    </address>
    <address name="quakebrake.warnings">
      <anycast>
        <queue name="quakebrake.warnings"/>
      </anycast>
    </address>
    <!-- The broker gives all of an exclusive queue to one consumer, whose node thereby decides. -->
    <address name="quakebrake.observations">
      <anycast>
        <queue name="quakebrake.observations" exclusive="true"/>
      </anycast>
    </address>
    <address name="quakebrake.journal">
      <anycast>
        <queue name="quakebrake.journal" exclusive="true"/>
      </anycast>
    </address>
    <address name="quakebrake.waveforms">
      <anycast>
        <queue name="quakebrake.waveforms"/>
      </anycast>
    </address>
    <address name="quakebrake.orders">
      <multicast/>
    </address>
    <address name="quakebrake.heartbeat">
      <multicast/>
    </address>
    <address name="quakebrake.notices">
      <multicast/>
    </address>
    <!--
      The MQTT topic quakebrake/orders is the address quakebrake.orders. An MQTT client that writes the
      name with its dot reaches these addresses instead, and the diverts join the two.
    -->
    <address name="quakebrake\.frames">
      <multicast/>
    </address>
    <address name="quakebrake\.acks">
      <multicast/>
    </address>
    <address name="quakebrake\.orders">
      <multicast/>
    </address>
    <address name="quakebrake\.heartbeat">
      <multicast/>
    </address>
  </addresses>

  <diverts>
    <divert name="mqtt-frames">
      <address>quakebrake\.frames</address>
      <forwarding-address>quakebrake.frames</forwarding-address>
      <routing-type>STRIP</routing-type>
    </divert>
    <divert name="mqtt-acks">
      <address>quakebrake\.acks</address>
      <forwarding-address>quakebrake.acks</forwarding-address>
      <routing-type>STRIP</routing-type>
    </divert>
    <divert name="mqtt-orders">
      <address>quakebrake.orders</address>
      <forwarding-address>quakebrake\.orders</forwarding-address>
      <routing-type>STRIP</routing-type>
    </divert>
    <divert name="mqtt-heartbeat">
      <address>quakebrake.heartbeat</address>
      <forwarding-address>quakebrake\.heartbeat</forwarding-address>
      <routing-type>STRIP</routing-type>
    </divert>
  </diverts>

  <address-settings>
    <address-setting match="#">
      <dead-letter-address/>
      <expiry-address/>
      <default-address-routing-type>ANYCAST</default-address-routing-type>
      <default-queue-routing-type>ANYCAST</default-queue-routing-type>
      <auto-create-addresses>false</auto-create-addresses>
      <auto-create-queues>false</auto-create-queues>
      <auto-delete-addresses>false</auto-delete-addresses>
      <max-size-bytes>64MB</max-size-bytes>
      <address-full-policy>PAGE</address-full-policy>
    </address-setting>
    <address-setting match="quakebrake.frames">
      <max-size-bytes>256MB</max-size-bytes>
      <page-limit-bytes>2GB</page-limit-bytes>
      <page-full-policy>DROP</page-full-policy>
    </address-setting>
    <!-- Only the benchmark deploys a reader for this. Its room is that of the frames. -->
    <address-setting match="quakebrake.baseline">
      <max-size-bytes>256MB</max-size-bytes>
      <address-full-policy>DROP</address-full-policy>
    </address-setting>
    <!-- Entries wait for the database for as long as it takes. -->
    <address-setting match="quakebrake.journal">
      <max-delivery-attempts>-1</max-delivery-attempts>
    </address-setting>
    <address-setting match="quakebrake.waveforms">
      <max-delivery-attempts>-1</max-delivery-attempts>
    </address-setting>
    <!-- A subscriber that stops reading loses its own oldest messages, and holds up nobody else. -->
    <address-setting match="*.orders">
      <default-ring-size>10000</default-ring-size>
      <max-size-bytes>-1</max-size-bytes>
      <default-address-routing-type>MULTICAST</default-address-routing-type>
      <default-queue-routing-type>MULTICAST</default-queue-routing-type>
    </address-setting>
    <address-setting match="*.heartbeat">
      <default-ring-size>5</default-ring-size>
      <max-size-bytes>-1</max-size-bytes>
      <default-address-routing-type>MULTICAST</default-address-routing-type>
      <default-queue-routing-type>MULTICAST</default-queue-routing-type>
    </address-setting>
    <address-setting match="quakebrake.notices">
      <default-address-routing-type>MULTICAST</default-address-routing-type>
      <default-queue-routing-type>MULTICAST</default-queue-routing-type>
    </address-setting>
  </address-settings>

  <security-settings>
    <security-setting match="quakebrake.#">
      <permission type="send" roles="application"/>
      <permission type="browse" roles="application"/>
      <permission type="consume" roles="application"/>
      <permission type="createNonDurableQueue" roles="application"/>
      <permission type="deleteNonDurableQueue" roles="application"/>
      <permission type="createDurableQueue" roles="application"/>
      <permission type="deleteDurableQueue" roles="application"/>
    </security-setting>
    <security-setting match="*.frames">
      <permission type="send" roles="application,gateway,station"/>
      <permission type="consume" roles="application"/>
      <permission type="browse" roles="application"/>
    </security-setting>
    <security-setting match="quakebrake.baseline">
      <permission type="send" roles="application,gateway"/>
      <permission type="consume" roles="application"/>
    </security-setting>
    <security-setting match="quakebrake.warnings">
      <permission type="send" roles="application,gateway"/>
      <permission type="consume" roles="application"/>
    </security-setting>
    <security-setting match="*.acks">
      <permission type="send" roles="train_control"/>
      <permission type="consume" roles="application"/>
    </security-setting>
    <security-setting match="*.orders">
      <permission type="send" roles="application"/>
      <permission type="consume" roles="application,train_control"/>
      <permission type="createNonDurableQueue" roles="application,train_control"/>
      <permission type="deleteNonDurableQueue" roles="application,train_control"/>
      <permission type="createDurableQueue" roles="application,train_control"/>
      <permission type="deleteDurableQueue" roles="application,train_control"/>
    </security-setting>
    <security-setting match="*.heartbeat">
      <permission type="send" roles="application"/>
      <permission type="consume" roles="application,train_control"/>
      <permission type="createNonDurableQueue" roles="application,train_control"/>
      <permission type="deleteNonDurableQueue" roles="application,train_control"/>
      <permission type="createDurableQueue" roles="application,train_control"/>
      <permission type="deleteDurableQueue" roles="application,train_control"/>
    </security-setting>
  </security-settings>
</core>
