<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.beadwork.core.feature">
    <category name="beadwork"/>
  </feature>
  <feature id="org.beadwork.schemes.feature">
    <category name="beadwork"/>
  </feature>
  <feature id="org.beadwork.printers.feature">
    <category name="beadwork"/>
  </feature>
  <feature id="org.beadwork.workstation.feature">
    <category name="beadwork"/>
  </feature>
  <category-def name="beadwork" label="Beadwork"/>
</site>
