<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<platform version="4.1">
  <actor host="bob" function="server">
    <argument value="4000"/>
  </actor>
  <actor host="alice" function="client">
    <argument value="bob"/>
    <argument value="4000"/>
    <argument value="3"/>
  </actor>
</platform>
