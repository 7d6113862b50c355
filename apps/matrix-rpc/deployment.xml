<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<platform version="4.1">
  <actor host="node-1" function="worker"/>
  <actor host="node-2" function="worker"/>
  <actor host="node-3" function="worker"/>
  <actor host="node-0" function="master">
    <argument value="100"/>
    <argument value="node-1"/>
    <argument value="node-2"/>
    <argument value="node-3"/>
  </actor>
</platform>
