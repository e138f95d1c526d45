<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Beadwork" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Beadwork"/>
      <property name="applicationXMI" value="org.beadwork.ui/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.beadwork.ui/org.beadwork.ui.LifeCycle"/>
      <property name="cssTheme" value="org.beadwork.ui.light"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.beadwork.ui.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.beadwork.ui.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
</plugin>
