<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="example.slice" init="1" immediate="true">
  <implementation class="example.SliceOnStart"/>
  <reference name="service" interface="org.beadwork.api.SliceService" parameter="0"/>
</scr:component>
