<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE glassfish-web-app PUBLIC "-//GlassFish.org//DTD GlassFish Application Server 3.1 Servlet 3.0//EN"
    "http://glassfish.org/dtds/glassfish-web-app_3_0-1.dtd">
<glassfish-web-app>
  <!-- Payara's own class path has the launcher's copy of the bean, which cannot see Jakarta Messaging. -->
  <class-loader delegate="false"/>
</glassfish-web-app>
