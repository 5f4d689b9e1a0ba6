<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <files>
    <file><source>bin/seaskin</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
    <file><source>${project.build.directory}/seaskin.jar</source><fileMode>0644</fileMode></file>
    <file><source>src/assembly/THIRD-PARTY.md</source><fileMode>0644</fileMode></file>
    <file><source>README.md</source><fileMode>0644</fileMode></file>
    <file><source>CHANGELOG.md</source><fileMode>0644</fileMode></file>
    <file><source>LICENSE</source><fileMode>0644</fileMode></file>
  </files>
  <fileSets>
    <fileSet><directory>docs</directory></fileSet>
    <fileSet><directory>namelists</directory></fileSet>
    <fileSet><directory>testdata</directory></fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
</assembly>
