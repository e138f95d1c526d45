<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="example.Pairs">
  <implementation class="example.Pairs"/>
  <service>
    <provide interface="org.beadwork.beading.SchemeProvider"/>
  </service>
</scr:component>
