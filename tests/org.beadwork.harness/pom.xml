<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beadwork</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.beadwork.harness</artifactId>
  <description>The bundles together on a plain class path: the benchmarks, the soak run, and tests of the pipeline.</description>

  <dependencies>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.analysis</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.beading</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.fabrication</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.gcode</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.geometry</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.io</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.job</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.moves</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.order</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.patterns</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.printer.generic</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.printer.ultimaker</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.regions</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.centered</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.constant</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.evenly</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.face</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.inward</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.limits</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.outer</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.shell</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.uniform</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.scheme.widening</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.skeleton</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.beadwork</groupId><artifactId>org.beadwork.toolpath</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.locationtech.jts</groupId><artifactId>jts-core</artifactId><version>1.20.0</version></dependency>
    <dependency><groupId>org.tomlj</groupId><artifactId>tomlj</artifactId><version>2.2.0</version></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-parser</artifactId><version>1.19</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.1</version></dependency>
    <dependency><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>0.27.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>${junit.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
