<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- For platforms/small.xml. -->
<platform version="4.1">
  <actor host="server" function="master">
    <argument value="100"/> <!-- tasks -->
    <argument value="1e9"/> <!-- flops of each -->
    <argument value="1e6"/> <!-- bytes of each -->
  </actor>
  <actor host="alice" function="worker"/>
  <actor host="bob" function="worker"/>
  <actor host="carol" function="worker"/>
  <actor host="dave" function="worker"/>
</platform>
