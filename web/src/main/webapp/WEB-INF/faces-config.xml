<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_0.xsd"
              version="4.0">
  <application>
    <el-resolver>org.quakebrake.web.page.RecordResolver</el-resolver>
    <resource-handler>org.quakebrake.web.page.RecolouredTheme</resource-handler>
    <locale-config>
      <default-locale>en</default-locale>
      <supported-locale>ja</supported-locale>
    </locale-config>
    <resource-bundle>
      <base-name>org.quakebrake.web.page.messages</base-name>
      <var>msg</var>
    </resource-bundle>
    <resource-bundle>
      <base-name>org.quakebrake.web.admin.messages</base-name>
      <var>adm</var>
    </resource-bundle>
  </application>
  <converter>
    <converter-for-class>java.lang.Double</converter-for-class>
    <converter-class>org.quakebrake.web.page.FieldConverter$OfNumber</converter-class>
  </converter>
  <converter>
    <converter-for-class>java.time.LocalDate</converter-for-class>
    <converter-class>org.quakebrake.web.page.FieldConverter$OfDay</converter-class>
  </converter>
  <converter>
    <converter-for-class>java.time.LocalDateTime</converter-for-class>
    <converter-class>org.quakebrake.web.page.FieldConverter$OfTime</converter-class>
  </converter>
  <converter>
    <converter-for-class>org.quakebrake.web.page.TypedTime</converter-for-class>
    <converter-class>org.quakebrake.web.page.FieldConverter$OfDayOrTime</converter-class>
  </converter>
</faces-config>
